import type { SourceRange } from '../../trace/source-range';
import { switchRun, Sym } from '../data/names';
import { cast } from '../data/throwable';
import { switchIdentities, Identities } from '../data/value';
import { findJavaClass, type JavaClass } from '../host/java-class';
import { Scheduler, type Pause } from '../threads/scheduler';
import type { LoadedLibrary } from './library-image';
import { CORE, INTERNAL, Namespace } from './namespace';
import { standardInput } from './readers';
import type { Var } from './var';
import { ConsoleWriter, Writer } from './writers';

export interface RuntimeOptions {
  readonly stepLimit: number;
  /** How long daemon threads go on after the others, in simulated milliseconds. */
  readonly lingerMs?: number;
  readonly fileName: string;
  /** Whether the program's forms are compiled to report to an observer. */
  readonly traced: boolean;
  readonly write: (text: string, stream: 'out' | 'err') => void;
}

let running: Runtime;
let runs = 0;

/** The runtime whose code is running now. */
export function runtime(): Runtime {
  return running;
}

/** Everything that one run of a program can change. Nothing carries over from one to the next. */
export class Runtime {
  readonly scheduler: Scheduler;
  /** Standard output. */
  readonly console: Writer;
  readonly namespaces = new Map<string, Namespace>();
  readonly core = this.namespace(CORE);
  readonly internal = this.namespace(INTERNAL);
  /** Classes that the program has defined. */
  readonly classes = new Map<string, JavaClass>();
  /** Where the reader found the program's forms: see `reader/ranges.ts`. */
  readonly ranges = new WeakMap<object, SourceRange>();
  /** The function that each of those forms was compiled into, as arity errors name it. */
  readonly owners = new WeakMap<SourceRange, string>();
  /** Where the top-level form that is running begins. */
  position = { line: 0, column: 0 };
  /** Whether the names that the JVM's REPL adds to `user` resolve. */
  isRepl = false;
  /** What the program gave `System/exit`. */
  exitStatus: number | null = null;
  /** The libraries that the host has fetched, and one that a thread needs it to fetch. */
  readonly libraries = new Map<string, LoadedLibrary>();
  wantedLibrary: string | null = null;
  readonly loadedLibraries = new Set<string>();

  /** The namespaces that the program has made with `ns` or loaded from its own files. */
  readonly ownLibraries = new Set<string>();

  private readonly number = ++runs;
  private readonly identities = new Identities();
  private readonly counters = new Map<string, number>();

  constructor(readonly options: RuntimeOptions) {
    this.scheduler = new Scheduler(options.stepLimit, options.lingerMs ?? 0);
    const console = (stream: 'out' | 'err') =>
      new ConsoleWriter((text) => options.write(text, stream));
    this.console = console('out');
    const roots = {
      '*ns*': this.core,
      '*out*': this.console,
      '*err*': console('err'),
      '*in*': standardInput(),
    };
    for (const [name, value] of Object.entries(roots)) {
      const made = this.core.intern(name);
      made.isDynamic = true;
      made.bindRoot(value);
    }
  }

  /** Runs a slice of the program. */
  run(): Pause {
    // eslint-disable-next-line @typescript-eslint/no-this-alias -- natives find their runtime here
    running = this;
    switchIdentities(this.identities);
    switchRun(this.number);
    return this.scheduler.run();
  }

  /** Finds or makes a namespace. */
  namespace(name: string): Namespace {
    let found = this.namespaces.get(name);
    if (found === undefined) this.namespaces.set(name, (found = new Namespace(name)));
    return found;
  }

  coreVar(name: string): Var {
    return this.core.intern(name);
  }

  get currentNamespace(): Namespace {
    return cast(this.coreVar('*ns*').deref(), Namespace, 'clojure.lang.Namespace');
  }

  /** `*file*`, which is nil while a string is loaded. */
  get currentFile(): string | null {
    const file = this.coreVar('*file*').deref();
    return typeof file === 'string' ? file : null;
  }

  /** Writes a line to `*err*`. */
  warn(line: string): void {
    const err = this.coreVar('*err*').deref();
    if (err instanceof Writer) err.write(`${line}\n`);
  }

  findClass(name: string): JavaClass | null {
    return this.classes.get(name) ?? findJavaClass(name);
  }

  /** 1, 2, 3 and so on, counted apart for each `series`. */
  next(series: string): number {
    const number = (this.counters.get(series) ?? 0) + 1;
    this.counters.set(series, number);
    return number;
  }

  gensym(prefix = 'G__', suffix = ''): Sym {
    return new Sym(null, `${prefix}${this.next('id')}${suffix}`);
  }
}
