import { assocPairs } from '../../../data/abstract-map';
import { equiv } from '../../../data/equality';
import { textOf } from '../../../data/java/collection';
import { withField } from '../../../data/nil';
import { StructBasis, StructMap } from '../../../data/struct-map';
import { cast, illegalArgument, runtimeError } from '../../../data/throwable';
import type { Value } from '../../../data/value';
import { paired } from '../../../host/classes/collections/arguments';
import { native } from '../../../runtime/native';

const asBasis = (value: Value): StructBasis =>
  cast(withField(value, 'keyslots', 'def'), StructBasis, 'clojure.lang.PersistentStructMap$Def');

function createStruct(keys: Value[]): Value {
  if (keys.length === 0) throw illegalArgument('Must supply keys');
  const repeated = keys.find((key, i) => keys.slice(i + 1).some((later) => equiv(key, later)));
  if (repeated !== undefined) throw illegalArgument(`Duplicate key: ${textOf(repeated)}`);
  return new StructBasis(keys);
}

function struct([basis, ...values]: Value[]): Value {
  const { keys, blank } = asBasis(basis);
  if (values.length > keys.length)
    throw illegalArgument('Too many arguments to struct constructor');
  return assocPairs(
    blank,
    values.flatMap((value, i) => [keys[i], value]),
  );
}

export const STRUCTS = [
  native(
    'create-struct',
    '[& keys]',
    'A basis for maps that always have these keys. Records have replaced it.',
    { rest: createStruct },
  ),
  native(
    'struct',
    '[s & vals]',
    'A map of the keys of the basis s to vals, in order. Keys left over get nil.',
    { rest: struct },
  ),
  native(
    'struct-map',
    '[s & inits]',
    'A map of the keys of the basis s, with these keys and values added.',
    {
      rest: ([basis, ...pairs]) => assocPairs(asBasis(basis).blank, paired(pairs)),
    },
  ),
];

export const STRUCT_INTERNALS = [
  native(
    'struct-field',
    '[s m key]',
    'The value under key in m, which must be of the basis s.',
    (basis, value, key) => {
      const map = cast(value, StructMap, 'clojure.lang.PersistentStructMap');
      if (map.basis !== basis) throw runtimeError('Accessor/struct mismatch');
      return map.lookup(key, null);
    },
  ),
];
