import type { Fn, Value } from '../data/value';
import { generatedClass, javaClass, type JavaClass } from './java-class';

const MUNGED = new Map(
  Object.entries({
    '-': '_',
    ':': '_COLON_',
    '+': '_PLUS_',
    '>': '_GT_',
    '<': '_LT_',
    '=': '_EQ_',
    '~': '_TILDE_',
    '!': '_BANG_',
    '@': '_CIRCA_',
    '#': '_SHARP_',
    "'": '_SINGLEQUOTE_',
    '"': '_DOUBLEQUOTE_',
    '%': '_PERCENT_',
    '^': '_CARET_',
    '&': '_AMPERSAND_',
    '*': '_STAR_',
    '|': '_BAR_',
    '{': '_LBRACE_',
    '}': '_RBRACE_',
    '[': '_LBRACK_',
    ']': '_RBRACK_',
    '/': '_SLASH_',
    '\\': '_BSLASH_',
    '?': '_QMARK_',
  }),
);

/** Spells a Clojure name with the characters that Java allows. */
export function munge(name: string): string {
  return Array.from(name, (char) => MUNGED.get(char) ?? char).join('');
}

function classOfFn({ info }: Fn): JavaClass {
  if (info === undefined) return javaClass('clojure.lang.AFunction');
  const variadic = info.required !== undefined || info.applyAll !== undefined;
  return (info.javaClass ??= generatedClass(
    info.name
      .split(/\/(?=.)/)
      .map(munge)
      .join('$'),
    variadic ? 'clojure.lang.RestFn' : 'clojure.lang.AFunction',
  ));
}

export function classOf(value: NonNullable<Value>): JavaClass {
  switch (typeof value) {
    case 'object':
      return value.javaClass;
    case 'string':
      return javaClass('java.lang.String');
    case 'boolean':
      return javaClass('java.lang.Boolean');
    case 'function':
      return classOfFn(value);
    default:
      return javaClass('java.lang.Long');
  }
}

export function isInstance(type: JavaClass, value: Value): boolean {
  return value !== null && classOf(value).isSubclassOf(type);
}
