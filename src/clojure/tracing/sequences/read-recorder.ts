import type { Span } from '../../../trace/sequences/events';
import type { Value } from '../../data/value';
import type { CallFrame } from '../activity';
import type { EventLog } from '../event-log';
import { preview } from '../preview';
import { noteRead } from './needs';
import type { Row } from './rows';

/** Calls that read a sequence, for which it is news when nothing had to be realized. */
const READERS = new Set(
  'first second last nth count doall dorun vec reduce into mapv seq empty? println prn'.split(' '),
);
/** These only step along, so their finding a cell in the cache is no news. */
const STEPPERS = new Set(['rest', 'next', 'chunk-rest', 'chunk-next', 'chunk-first']);
const REDUCERS = new Set(['reduce', 'transduce', 'into', 'run!', 'mapv', 'filterv']);
/** How many rows one reader's walk is followed through. */
const MAX_WALKS = 8;

/** The elements of one row that a reader has been through, and how many there were when it began. */
interface Walk {
  readonly from: number;
  to: number;
  readonly known: number;
  missed?: true;
}

/** Follows who reads a row: what they needed, and what they found in the cache. */
export class ReadRecorder {
  /** By call, or by the activity of a thread that is printing a value. */
  private readonly walks = new WeakMap<object, Map<Row, Walk>>();
  /** The element of each row that a `doseq` is at. */
  private readonly cursors = new WeakMap<Row, number>();

  constructor(private readonly log: EventLog) {}

  touched(row: Row, index: number): void {
    const running = this.log.activityOf().row;
    noteRead(running, row, index + 1);
    const reader = running === null && !this.log.full ? this.reader() : null;
    if (reader === null) return;
    let walks = this.walks.get(reader);
    if (walks === undefined) this.walks.set(reader, (walks = new Map()));
    const walk = walks.get(row);
    if (walk !== undefined) walk.to = Math.max(walk.to, index + 1);
    else if (walks.size < MAX_WALKS) {
      walks.set(row, { from: index, to: index + 1, known: row.length });
    }
  }

  /** The element at `index` has to be realized. Returns what its reader has just found in the cache. */
  missed(row: Row, index: number): Span | null {
    this.touched(row, index);
    const { row: running, visibleFrame: frame } = this.log.activityOf();
    const reader = running === null ? this.reader() : null;
    const walk = reader && this.walks.get(reader)?.get(row);
    if (!walk || walk.missed) return null;
    walk.missed = true;
    const place = frame?.type === 'call' ? frame.place : null;
    return place?.expanded || STEPPERS.has(place?.operator ?? '') ? null : hitsOf(walk);
  }

  /** Reads from inside a cell's body are left out: the element that they go into tells more. */
  returned(call: CallFrame, result: Value): void {
    const { place, sources, asked, offset } = call;
    const { operator: fn, expanded, range } = place;
    if (fn === null || this.log.activityOf().row !== null) return;
    if (expanded) return fn === 'doseq' ? this.turn(call) : undefined;
    const given = sources.findLast((source) => 'row' in source);
    const hit = STEPPERS.has(fn) ? null : this.firstHit(call);
    if (asked === null && hit === null && !READERS.has(fn)) return;
    const row = given?.row ?? asked ?? hit;
    if (row === null) return;
    const index = given === undefined || offset === null ? null : given.index + offset;
    const afresh = row.fn === 'iterate' && REDUCERS.has(fn);
    const walk = afresh ? undefined : this.walks.get(call)?.get(row);
    const hits = walk && hitsOf(walk);
    const how = {
      cached: asked === null && !afresh,
      ...(hits && { hits }),
      ...(afresh && { afresh }),
    };
    this.log.add(
      { kind: 'seq-read', seq: row.id, fn, index, value: preview(result), ...how },
      range,
    );
  }

  /** The REPL is done with a value. It is news if it printed a row without realizing any of it. */
  printed(): void {
    const activity = this.log.activityOf();
    const walks = [...(this.walks.get(activity) ?? [])];
    this.walks.delete(activity);
    if (walks.length === 0 || walks.some(([, walk]) => walk.missed)) return;
    const hits = hitsOf(walks[0][1]);
    if (hits) this.log.add({ kind: 'seq-revisit', seq: walks[0][0].id, fn: null, hits });
  }

  /** A `doseq` is many calls. Those that move it on to a cached element make a step. */
  private turn(call: CallFrame): void {
    for (const [row, walk] of this.walks.get(call) ?? []) {
      const index = walk.to - 1;
      if (this.cursors.get(row) === index) continue;
      this.cursors.set(row, index);
      if (index >= walk.known) continue;
      const hits = { from: index, to: index + 1 };
      this.log.add({ kind: 'seq-revisit', seq: row.id, fn: 'doseq', hits }, call.place.range);
    }
  }

  private firstHit(call: CallFrame): Row | null {
    for (const [row, walk] of this.walks.get(call) ?? []) if (hitsOf(walk)) return row;
    return null;
  }

  private reader(): object | null {
    const activity = this.log.activityOf();
    return activity.visibleFrame ?? (activity.printing ? activity : null);
  }
}

function hitsOf({ from, to, known }: Walk): Span | null {
  return from < known ? { from, to: Math.min(to, known) } : null;
}
