/** The protocol `Inst`. A `defprotocol` would run at the start of every program. */
import { decodeConstant } from '../../../compiler/constant-codec';
import { arrayMapOf, keywordMap } from '../../../data/array-map';
import { asDate, asInstant } from '../../../data/date';
import type { Fn, MapLike, Value } from '../../../data/value';
import { javaClass } from '../../../host/java-class';
import type { LazyValue } from '../../../runtime/library-image';
import { runtime } from '../../../runtime/runtime';
import { installProtocol } from '../../../types/protocol';

const DESCRIPTION = `{:on clojure.core.Inst
  :sigs {:inst-ms* {:tag nil :name inst-ms* :arglists ([inst]) :doc nil}}
  :method-map {:inst-ms* :inst-ms*}}`;

const extension = (millis: Fn): Value => keywordMap({ 'inst-ms*': millis });

function makeProtocol(): Value {
  const owner = runtime().coreVar('Inst');
  const impls = arrayMapOf([
    javaClass('java.util.Date'),
    extension((date) => asDate(date).time),
    javaClass('java.time.Instant'),
    extension((instant) => asInstant(instant).time),
  ]);
  const parts = keywordMap({ 'on-interface': javaClass('clojure.core.Inst'), var: owner, impls });
  installProtocol((decodeConstant(DESCRIPTION) as MapLike).conj(parts));
  return owner.root;
}

export const INST: LazyValue[] = [
  { name: 'Inst', doc: 'The protocol of moments in time.', make: makeProtocol },
  {
    name: 'inst-ms*',
    arglists: '[inst]',
    doc: 'The method of Inst, which inst-ms calls.',
    make(): Value {
      runtime().coreVar('Inst').load();
      return runtime().coreVar('inst-ms*').root;
    },
  },
];
