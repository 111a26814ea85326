/** The core's vars that mean nothing without a JVM. They resolve, and say so when they are used. */
import { unsupported } from '../../../data/throwable';
import { native, nativeMacro, type Native } from '../../../runtime/native';

function needingJvm(name: string, arglists: string, purpose: string, macro = false): Native {
  const doc = `On the JVM, it ${purpose}. Realized has no JVM, so here it throws.`;
  const refuse = (): never => {
    throw unsupported(`${name} needs a JVM, and Realized runs without one. It ${purpose}.`);
  };
  return macro ? nativeMacro(name, arglists, doc, refuse) : native(name, arglists, doc, refuse);
}

export const JVM_ONLY = [
  needingJvm('gen-class', '[& options]', 'writes a Java class file', true),
  needingJvm('gen-interface', '[& options]', 'writes a Java interface', true),
  needingJvm('compile', '[lib]', 'writes the class files of a namespace'),
  needingJvm('add-classpath', '[url]', 'adds a place to load classes from'),
  needingJvm('bean', '[x]', "reads an object's properties by reflection"),
  needingJvm('method-sig', '[meth]', 'describes a method found by reflection'),
  needingJvm('resultset-seq', '[rs]', 'reads the rows of a JDBC result'),
  needingJvm('-cache-protocol-fn', '[pf x c interf]', "fills the cache of a protocol's function"),
  needingJvm('-reset-methods', '[protocol]', "empties the caches of a protocol's functions"),
  needingJvm('->ArrayChunk', '[am arr off end]', 'makes a chunk of a vector-of'),
  needingJvm('->Vec', '[am cnt shift root tail _meta]', 'makes a vector-of from its parts'),
  needingJvm('->VecNode', '[edit arr]', 'makes a node of a vector-of'),
  needingJvm('->VecSeq', '[am vec anode i offset _meta]', 'makes a seq of a vector-of'),
];
