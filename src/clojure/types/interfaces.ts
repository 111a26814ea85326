/** The methods that an interface asks for. */
import { javaClass, JavaClass } from '../host/java-class';
import INTERFACE_METHODS from './interface-methods.json';

export interface Signature {
  readonly owner: JavaClass;
  /** As Java spells it: `empty_QMARK_`. */
  readonly name: string;
  readonly returns: string;
  /** Not counting `this`. */
  readonly params: readonly string[];
  /** False if the owner has a body for it. */
  readonly abstract: boolean;
}

/** What `defprotocol` and `definterface` make. */
export class DefinedInterface extends JavaClass {
  constructor(
    name: string,
    /** In the notation of `interface-methods.json`. */
    readonly declared: readonly string[],
  ) {
    super(name, true, []);
  }
}

/** Interfaces that a program may implement although no other file names them. */
export const ALSO_IMPLEMENTABLE = [
  'clojure.lang.IAtom2',
  'clojure.lang.IEditableCollection',
  'clojure.lang.IExceptionInfo',
  'clojure.lang.IKVReduce',
  'clojure.lang.IPersistentList',
  'clojure.lang.Sorted',
  'java.io.Closeable',
  'java.io.Flushable',
  'java.lang.Cloneable',
  'java.util.Enumeration',
  'java.util.Iterator',
  'java.util.concurrent.Callable',
  'java.util.function.BiConsumer',
  'java.util.function.BiFunction',
  'java.util.function.BinaryOperator',
  'java.util.function.Consumer',
  'java.util.function.Function',
  'java.util.function.Predicate',
  'java.util.function.Supplier',
  'java.util.function.UnaryOperator',
];

/** Recorded by `npm run record:classes`, with `_` for `java.lang.Object`. */
const recorded = new Map<string, readonly string[]>([
  ...Object.entries<readonly string[]>(INTERFACE_METHODS),
  [
    'java.lang.Object',
    [
      'default java.lang.String toString()',
      'default boolean equals(_)',
      'default int hashCode()',
      'default _ clone()',
      'default void finalize()',
    ],
  ],
]);

function declaredBy(owner: JavaClass): Signature[] {
  const texts = owner instanceof DefinedInterface ? owner.declared : recorded.get(owner.name);
  const spelled = (type: string): string => type.replace(/^_/, 'java.lang.Object');
  return (texts ?? []).map((text) => {
    const [, hasBody, returns, name, params] = /^(default )?(\S*) (.*)\((.*)\)$/s.exec(text)!;
    return {
      owner,
      name,
      returns: spelled(returns),
      params: params === '' ? [] : params.split(', ').map(spelled),
      abstract: hasBody === undefined,
    };
  });
}

export const methodKey = (name: string, count: number): string => `${name}/${count}`;

/** All the methods of `type`, by `methodKey`. Overloads that differ only in type count as one. */
export function signaturesOf(type: JavaClass): Map<string, Signature> {
  const found = new Map<string, Signature>();
  for (const signature of [javaClass('java.lang.Object'), ...type.ancestry].flatMap(declaredBy)) {
    const key = methodKey(signature.name, signature.params.length);
    if (!found.has(key)) found.set(key, signature);
  }
  return found;
}
