import { counted, times } from '../../../trace/sentence';
import type { SourceRange } from '../../../trace/source-range';
import type { Value } from '../../data/value';
import type { CellObserver, Change } from '../../machine/observers/state';
import { Atom, type Cell } from '../../threads/atom';
import { isStateful, type Face, type Step } from '../../threads/stateful';
import type { Thread } from '../../threads/thread';
import type { EventLog } from '../event-log';
import type { Card, CardBook } from './card-book';

/** What a thread last saw in a cell, and at which form of which top-level form. */
interface Sight {
  readonly value: Value;
  readonly writes: number;
  readonly range: SourceRange | null;
  readonly base: SourceRange | null;
}

/** The story so far of a cell that has a card. */
class Story {
  card!: Card;
  reads = 0;
  writes = 0;
  retries = 0;
  lost = 0;
  writer: Thread | null = null;
  /** The last few values that were replaced, oldest first. */
  earlier: Value[] = [];
  readonly sights = new WeakMap<Thread, Sight>();
}

const EARLIER_VALUES = 3;
/** After this many steps in a row by one thread, a loop over cells only updates their cards. */
const STREAK = 12;
const MAKERS = /(^|\/)(atom|volatile!)$/;
const USERS = /(^|\/)(deref|@|v?swap!|v?reset!|swap-vals!|reset-vals!|compare-and-set!)$/;

/** Records the atoms and volatiles that the program itself makes, names or uses. */
export class CellRecorder implements CellObserver {
  private readonly stories = new WeakMap<Cell, Story>();
  private readonly counts = { atom: 0, volatile: 0 };
  private streak = { thread: null as Thread | null, end: 0, length: 0 };

  constructor(
    private readonly log: EventLog,
    private readonly book: CardBook,
  ) {}

  open(cell: Cell): Story {
    const noun = cell instanceof Atom ? 'atom' : 'volatile';
    const story = new Story();
    this.stories.set(cell, story);
    cell.label = `${noun} ${++this.counts[noun]}`;
    story.card = this.book.open(cell, cell.label, () => face(cell, story));
    return story;
  }

  made(cell: Cell): void {
    if (this.log.full || !this.isCalling(MAKERS)) return;
    const maker = cell instanceof Atom ? '`atom`' : '`volatile!`';
    const words = `${maker} makes {it}, which starts as {0}.`;
    this.tell(this.open(cell), { op: 'create', words, values: [cell.value] });
  }

  read(cell: Cell, toSwap: boolean): void {
    const story = this.storyOf(cell);
    if (story === undefined) return;
    const { current } = this.log.scheduler;
    const { position: range, base } = this.log.activityOf();
    const last = story.sights.get(current);
    story.sights.set(current, { value: cell.value, writes: story.writes, range, base });
    if (!toSwap) story.reads++;
    // With no other thread to come in between, the two halves of a swap! are one step.
    const dull = toSwap ? this.alone : last?.writes === story.writes && last.range === range;
    if (dull) return this.book.refresh(story.card);
    const words = toSwap
      ? `{thread} reads {it}: {0}. ${this.nameOf('swap!')} will call its function on that.`
      : '{thread} reads {it}: {0}.';
    this.tell(story, { op: 'read', use: 'read', words, values: [cell.value] });
  }

  changed(cell: Cell, old: Value, how: Change): void {
    const story = this.storyOf(cell);
    if (story === undefined) return this.book.refresh(this.book.find(cell));
    const { current } = this.log.scheduler;
    const { writer, writes } = story;
    const sight = story.sights.get(current);
    story.sights.delete(current);
    story.writes++;
    story.writer = current;
    story.earlier = [...story.earlier.slice(1 - EARLIER_VALUES), old];
    const blind = how === 'reset!' || how === 'vreset!';
    const stale = sight && sight.writes < writes && sight.base === this.log.activityOf().base;
    if (blind && stale) {
      story.lost++;
      return this.book.tell(story.card, {
        op: 'lost-update',
        use: 'write',
        words:
          'A lost update: {thread} sets {it} to {0}, having read {1}. It never saw the {2} that {3} stored in between, and overwrites it.',
        values: [cell.value, sight.value, old, writer],
        trouble: true,
      });
    }
    const words = blind
      ? '{thread} sets {it} to {1}. It held {0}.'
      : this.swapWords(this.nameOf(how), old === cell.value);
    this.tell(story, { op: 'write', use: 'write', words, values: [old, cell.value] });
  }

  private swapWords(name: string, same: boolean): string {
    if (same) return `${this.alone ? name : `the ${name} of {thread}`} leaves {it} as it is: {0}.`;
    return this.alone
      ? `${name} changes {it} from {0} to {1}.`
      : `{it} still holds {0}, so the ${name} of {thread} stores {1}.`;
  }

  private nameOf(how: Change): string {
    return `\`${how === 'swap!' && this.isCalling(/^swap-vals!$/) ? 'swap-vals!' : how}\``;
  }

  missed(cell: Cell, expected: Value, value: Value, how: Change): void {
    const story = this.storyOf(cell);
    if (story === undefined) return;
    const retries = how === 'swap!';
    if (retries) story.retries++;
    const words = retries
      ? `${this.nameOf(how)} tries again: {it} changed from {0} to {1} meanwhile, so {thread} throws away the {2} that it had worked out.`
      : '{it} holds {1}, which is not the very {0} that {thread} expected. `compare-and-set!` stores nothing and returns false.';
    const values = [expected, cell.value, value];
    this.tell(story, { op: retries ? 'retry' : 'miss', use: 'read', words, values });
  }

  private get alone(): boolean {
    return this.log.scheduler.threads.size === 1;
  }

  /** A cell that the set-up code or the library made gets its card when the program uses it. */
  private storyOf(cell: Cell): Story | undefined {
    if (this.log.full || isStateful(cell)) return undefined;
    return this.stories.get(cell) ?? (this.isCalling(USERS) ? this.open(cell) : undefined);
  }

  private isCalling(operators: RegExp): boolean {
    const frame = this.log.activityOf().frames.at(-1);
    return frame?.type === 'call' && operators.test(frame.place.operator ?? '');
  }

  /** Tells the step, unless it would drown the steps of a sequence or fill the trace. */
  private tell({ card }: Story, step: Step): void {
    const { current } = this.log.scheduler;
    const activity = this.log.activityOf();
    const continues = this.streak.thread === current && this.streak.end === activity.events;
    const length = continues ? this.streak.length + 1 : 1;
    if (length > STREAK || (this.alone && activity.row !== null)) return this.book.refresh(card);
    const warning = ' Further reads and changes in a row will show on the card alone.';
    this.book.tell(card, length < STREAK ? step : { ...step, words: step.words + warning });
    this.streak = { thread: current, end: activity.events, length };
  }
}

function face(cell: Cell, { reads, writes, retries, lost, earlier }: Story): Face {
  const notes = [
    reads > 0 && `read ${times(reads)}`,
    retries > 0 && `swap! tried again ${times(retries)}`,
  ];
  return {
    status: writes === 0 ? 'unchanged' : `changed ${times(writes)}`,
    value: cell.value,
    queues: writes === 0 ? [] : [{ label: 'earlier values', items: earlier }],
    note: notes.filter(Boolean).join(', '),
    alert: lost === 0 ? undefined : `${counted(lost, 'update')} lost`,
  };
}
