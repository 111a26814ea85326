import type { SourceRange } from '../../trace/source-range';
import { Sym } from '../data/names';
import { cast } from '../data/throwable';
import { switchIdentities, Identities } from '../data/value';
import { findJavaClass, type JavaClass } from '../host/java-class';
import { Scheduler, type Pause } from '../threads/scheduler';
import type { LoadedLibrary } from './library-image';
import { CORE, INTERNAL, Namespace } from './namespace';
import type { Var } from './var';
import { ConsoleWriter } from './writers';

export interface RuntimeOptions {
  readonly stepLimit: number;
  readonly fileName: string;
  /** Whether the program's forms are compiled to report to an observer. */
  readonly traced: boolean;
  readonly write: (text: string, stream: 'out' | 'err') => void;
}

let running: Runtime;

/** The runtime whose code is running now. */
export function runtime(): Runtime {
  return running;
}

/** Everything that one run of a program can change. Nothing carries over from one to the next. */
export class Runtime {
  readonly scheduler: Scheduler;
  readonly namespaces = new Map<string, Namespace>();
  readonly core = this.namespace(CORE);
  readonly internal = this.namespace(INTERNAL);
  /** Classes that the program has defined. */
  readonly classes = new Map<string, JavaClass>();
  /** Where the reader found the program's forms: see `reader/ranges.ts`. */
  readonly ranges = new WeakMap<object, SourceRange>();
  /** The libraries that the host has fetched, and one that a thread needs it to fetch. */
  readonly libraries = new Map<string, LoadedLibrary>();
  wantedLibrary: string | null = null;
  readonly loadedLibraries = new Set<string>();

  private readonly identities = new Identities();
  private readonly counters = new Map<string, number>();

  constructor(readonly options: RuntimeOptions) {
    this.scheduler = new Scheduler(options.stepLimit);
    const console = (stream: 'out' | 'err') =>
      new ConsoleWriter((text) => options.write(text, stream));
    const roots = { '*ns*': this.core, '*out*': console('out'), '*err*': console('err') };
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
