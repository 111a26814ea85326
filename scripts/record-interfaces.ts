/**
 * Asks JVM Clojure for the methods of each interface in `src/clojure/host/class-tree.json`, and
 * writes `src/clojure/types/interface-methods.json`. `deftype` and `reify` check against it.
 */
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';

const file = (path: string): URL => new URL(`../src/clojure/${path}`, import.meta.url);

const tree: Record<string, string[]> = JSON.parse(
  readFileSync(file('host/class-tree.json'), 'utf8'),
);
const names = Object.keys(tree).filter(
  (name) => tree[name][0] === 'interface' && !/^java\.lang\.[a-z]/.test(name),
);

const program = `
(import java.lang.reflect.Modifier)
(doseq [name (re-seq #"\\S+" (slurp *in*))]
  (->> (for [m (.getDeclaredMethods (Class/forName name))
             :when (and (Modifier/isPublic (.getModifiers m)) (not (Modifier/isStatic (.getModifiers m))) (not (.isSynthetic m)))]
         (str (when (.isDefault m) "default ") (.getTypeName (.getReturnType m)) " " (.getName m)
              "(" (clojure.string/join ", " (map #(.getTypeName %) (.getParameterTypes m))) ")"))
       sort
       (cons name)
       (clojure.string/join ";")
       println))`;

const entries = execFileSync('clojure', ['-e', program], {
  input: names.join('\n'),
  encoding: 'utf8',
})
  .trim()
  .split('\n')
  .map((line) => line.replaceAll('java.lang.Object', '_').split(';'))
  .map(([name, ...methods]) => `  ${JSON.stringify(name)}: ${JSON.stringify(methods)}`);

writeFileSync(file('types/interface-methods.json'), `{\n${entries.join(',\n')}\n}\n`);
