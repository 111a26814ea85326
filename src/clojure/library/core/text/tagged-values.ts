import { Sym } from '../../../data/names';
import { notNil } from '../../../data/nil';
import { ReaderConditional, TaggedLiteral } from '../../../data/tagged';
import { asString, cast, castError, Throwable } from '../../../data/throwable';
import { parseUuid, Uuid } from '../../../data/uuid';
import type { Value } from '../../../data/value';
import { randomUuid } from '../../../host/classes/strings/uuid';
import { native, PURE, type Native } from '../../../runtime/native';

function uuidOrNil(value: Value): Value {
  const text = asString(notNil(value, 'String.length()', 'name'));
  try {
    return parseUuid(text);
  } catch (thrown) {
    if (thrown instanceof Throwable) return null;
    throw thrown;
  }
}

function readerConditional(form: Value, splicing: Value): Value {
  notNil(splicing, 'java.lang.Boolean.booleanValue()', 'splicing_QMARK_');
  if (typeof splicing !== 'boolean') throw castError(splicing, 'java.lang.Boolean');
  return new ReaderConditional(form, splicing);
}

const test = (name: string, what: string, type: new (...args: never[]) => unknown): Native =>
  native(name, '[x]', `Whether x is ${what}.`, (x) => x instanceof type, PURE);

export const TAGGED_VALUES = [
  test('uuid?', 'a UUID', Uuid),
  native('random-uuid', '[]', 'A new UUID. Each run gets the same series.', randomUuid, PURE),
  native('parse-uuid', '[s]', 'The UUID that the string spells, or else nil.', uuidOrNil, PURE),
  test('tagged-literal?', 'what tagged-literal makes', TaggedLiteral),
  native(
    'tagged-literal',
    '[tag form]',
    'A value that prints as #tag form, and holds them under :tag and :form.',
    (tag, form) =>
      new TaggedLiteral(tag === null ? tag : cast(tag, Sym, 'clojure.lang.Symbol'), form),
    PURE,
  ),
  test('reader-conditional?', 'a #? form that the reader has preserved', ReaderConditional),
  native(
    'reader-conditional',
    '[form splicing?]',
    'A value that prints as #?form or #?@form, and holds :form and :splicing?.',
    readerConditional,
    PURE,
  ),
];
