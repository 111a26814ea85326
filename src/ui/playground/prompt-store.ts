import { createStore, type StoreApi } from 'zustand/vanilla';
import type { Answer, Ask, Page, PromptEntry } from '../../trace/prompt';
import type { Outcome, Program } from '../../trace/transcript';
import type { EvaluatorClient, RunListener } from '../../worker/client';
import { appendEntry } from '../../worker/entries';
import type { Run } from '../example/run';
import type { Workbench } from '../example/workbench';
import { RAN_AGAIN, remarkOnStart } from './prompt-words';
import { PROGRAM_ID } from './starter';

/** What came of one request. `answer` is null while it is under way. */
export interface Result {
  readonly entries: readonly PromptEntry[];
  readonly answer: Answer | null;
}

export interface Exchange extends Result {
  readonly id: number;
  /** Which of the prompt's states it took place in. */
  readonly era: number;
  readonly namespace: string;
  readonly code: string;
  /** Said before it, about the state that it started from. */
  readonly remark: string | null;
}

/** The later pages of one value by `cutName`, and what came of asking for them. */
export interface Paging extends Result {
  readonly pages: Readonly<Record<string, Page>>;
}

export interface Prompt {
  readonly exchanges: readonly Exchange[];
  /** By `pagingName`. */
  readonly pagings: Readonly<Record<string, Paging>>;
  /** Goes up each time the state is dropped. */
  readonly era: number;
  /** The program whose state the prompt holds. */
  readonly program: Program | null;
  readonly namespace: string;
  readonly working: readonly string[];
  readonly busy: boolean;

  evaluate(code: string): Promise<void>;
  /** `root` is the key of the value's first page. */
  more(root: string, key: string, at: number): Promise<void>;
  stop(): void;
  clear(): void;
}

export const cutName = (key: string, at: number): string => `${key}@${at}`;
export const pagingName = (era: number, root: string): string => `${era}/${root}`;

const KEPT_EXCHANGES = 100;
const STOPPED: Outcome = { status: 'stopped' };
const ENDS = ['finished', 'failed', 'deadlock'];

type Client = Pick<EvaluatorClient, 'open' | 'ask' | 'stop'>;

/** `client` must be the prompt's alone. Its state follows the latest run in `workbench`. */
export function createPrompt(workbench: StoreApi<Workbench>, client: Client): StoreApi<Prompt> {
  const lastRun = (state = workbench.getState()): Run | null => state.examples.get(PROGRAM_ID)!.run;
  let exchanges = 0;
  let stopping = false;
  /** Whether what was typed so far has gone with an earlier run. */
  let outrun = false;

  const store = createStore<Prompt>((set, get) => ({
    exchanges: [],
    pagings: {},
    era: 0,
    program: null,
    namespace: 'user',
    working: [],
    busy: false,

    async evaluate(code) {
      if (get().busy) return;
      const id = exchanges++;
      const { namespace, era } = get();
      const begun = { id, era, namespace, code, remark: null, entries: [], answer: null };
      set({ exchanges: [...get().exchanges.slice(1 - KEPT_EXCHANGES), begun] });
      const change = (next: (old: Exchange) => Partial<Exchange>): void =>
        set({
          exchanges: get().exchanges.map((old) => (old.id === id ? { ...old, ...next(old) } : old)),
        });
      const answer = await request(
        { type: 'evaluate', code },
        (batch) => change(({ entries }) => ({ entries: joined(entries, batch) })),
        (started) => {
          const remark = [outrun && RAN_AGAIN, remarkOnStart(started.outcome)].filter(Boolean);
          change(() => ({
            era: get().era,
            namespace: started.namespace,
            remark: remark.join(' '),
          }));
        },
      );
      if (get().program !== null) outrun = false;
      change(() => ({ answer }));
    },

    async more(root, key, at) {
      if (get().busy) return;
      const name = pagingName(get().era, root);
      const change = (next: (old: Paging) => Partial<Paging>): void => {
        const old = get().pagings[name] ?? { pages: {}, entries: [], answer: null };
        set({ pagings: { ...get().pagings, [name]: { ...old, ...next(old) } } });
      };
      change(() => ({ answer: null }));
      const answer = await request({ type: 'more', key, at }, (batch) => {
        const page = batch.find((entry) => entry.kind === 'page');
        const printed = batch.filter((entry) => entry !== page);
        change(({ pages, entries }) => ({
          pages: page ? { ...pages, [cutName(key, at)]: page } : pages,
          entries: joined(entries, printed),
        }));
      });
      change(() => ({ answer }));
    },

    stop() {
      stopping = true;
      if (lastRun()?.outcome === null) workbench.getState().stop();
      client.stop();
    },

    clear: () => set({ exchanges: get().exchanges.filter(({ answer }) => answer === null) }),
  }));

  function drop(): void {
    const era = store.getState().era + 1;
    store.setState({ era, program: null, namespace: 'user', working: [] });
  }

  /** The run to continue from, once it has ended. There is none if the code was replaced meanwhile. */
  function endedRun(): Promise<Run | null> {
    if (lastRun() === null) workbench.getState().run(PROGRAM_ID);
    return new Promise((resolve) => {
      const look = (): void => {
        if (lastRun()?.outcome === null) return;
        unsubscribe();
        resolve(lastRun());
      };
      const unsubscribe = workbench.subscribe(look);
      look();
    });
  }

  async function request(
    ask: Ask,
    onSaid: (entries: readonly PromptEntry[]) => void,
    onStart?: (started: Answer) => void,
  ): Promise<Answer> {
    stopping = false;
    store.setState({ busy: true });
    try {
      if (store.getState().program === null) {
        const run = await endedRun();
        if (run === null || stopping) return lost(STOPPED);
        store.setState({ program: run.program });
        const ends = ENDS.includes(run.outcome!.status);
        const started = await send((listener) => client.open(run.program, ends, listener));
        onStart?.(started);
        if (started.state === 'lost') return started;
        if (stopping) return { ...started, outcome: STOPPED };
      }
      return await send((listener) => client.ask(ask, { ...listener, onSaid }));
    } finally {
      store.setState({ busy: false });
    }
  }

  async function send(start: (listener: RunListener) => void): Promise<Answer> {
    const { era } = store.getState();
    const answer = await new Promise<Answer>((resolve) =>
      start({ onDone: (result) => resolve(result.answer ?? lost(result.outcome)) }),
    );
    if (era !== store.getState().era) return lost(STOPPED);
    if (answer.state === 'lost') drop();
    else store.setState({ namespace: answer.namespace, working: answer.working });
    return answer;
  }

  workbench.subscribe((now, before) => {
    const [outcome, earlier] = [lastRun(now)?.outcome, lastRun(before)?.outcome];
    const letGo = earlier?.status === 'step-limit' && outcome?.status === 'stopped';
    if (outcome === earlier || letGo || store.getState().program === null) return;
    outrun = store.getState().exchanges.length > 0;
    drop();
    client.stop();
  });

  return store;
}

function lost(outcome: Outcome): Answer {
  return { outcome, state: 'lost', namespace: 'user', working: [] };
}

function joined(old: readonly PromptEntry[], batch: readonly PromptEntry[]): PromptEntry[] {
  const entries = [...old];
  for (const entry of batch) appendEntry(entries, entry);
  return entries;
}
