/** How the scripts start JVM Clojure. */

/** Debian's libcore-async-clojure, and what it depends on. */
const ASYNC_JARS = [
  'core.async',
  'core.cache',
  'core.memoize',
  'data.priority-map',
  'tools.analyzer',
  'tools.analyzer.jvm',
  'tools.reader',
  'asm',
].map((jar) => `/usr/share/java/${jar}.jar`);

/** The arguments and environment for `clojure` to run `driver`, which will evaluate `input`. */
export function jvmCall(driver: string, input: string): { args: string[]; env: NodeJS.ProcessEnv } {
  const async = input.includes('clojure.core.async');
  // Loading core.async is mostly compiling, which the JVM's optimizer only slows down.
  const quickStart = async ? ' -XX:TieredStopAtLevel=1' : '';
  // Without the flag, a hot JVM throws exceptions that have no message.
  const env = {
    ...process.env,
    JAVA_TOOL_OPTIONS: `-XX:-OmitStackTraceInFastThrow -Dfile.encoding=UTF-8${quickStart}`,
  };
  return { args: [...(async ? ['-cp', ASYNC_JARS.join(':')] : []), '-e', driver], env };
}
