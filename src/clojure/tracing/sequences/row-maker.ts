import type { SequenceEvent, SequencePosition } from '../../../trace/sequences/events';
import type { SourceRange } from '../../../trace/source-range';
import type { Obj, Value } from '../../data/value';
import { runtime } from '../../runtime/runtime';
import { Var } from '../../runtime/var';
import type { EventLog } from '../event-log';
import { knownItems } from '../known-items';
import { preview } from '../preview';
import { reallyNeeded } from './needs';
import { isHandWritten, MAX_CHAIN, newRow, type Row, type RowTable } from './rows';
import { isLazyCell } from './source-recorder';

type Creation = Omit<Extract<SequenceEvent, { kind: 'seq-create' }>, 'kind' | 'seq'>;

export type RowPlan = Pick<Creation, 'fn'> &
  Partial<Creation> & { readonly range: SourceRange; readonly work?: SourceRange | null };

/** A lazy seq that a var held when the set-up code was done. */
interface Inherited {
  readonly name: string;
  readonly items: readonly string[];
  row: Row | null;
}

const NO_SOURCES: readonly SequencePosition[] = [];

/** Starts rows: when a call returns a lazy seq, or later, when one turns out to need a row. */
export class RowMaker {
  /** With the index that each cell has in its sequence. Null until the vars have been looked at. */
  private inherited: WeakMap<Obj, readonly [Inherited, number]> | null = null;
  /** Only rows that the trace has, so there is a limit to them. */
  private readonly told: Row[] = [];

  constructor(
    private readonly log: EventLog,
    private readonly rows: RowTable,
  ) {}

  /** By row, how many elements were needed, where that is fewer than were made. */
  get needed(): Record<number, number> {
    const wasteful = this.told.filter((row) => reallyNeeded(row) < row.length);
    return Object.fromEntries(wasteful.map((row) => [row.id, reallyNeeded(row)]));
  }

  create({ range, work, ...plan }: RowPlan): Row {
    const defaults = { within: null, helperOf: null, headStart: false, sources: NO_SOURCES };
    const event = { seq: this.rows.nextId(), ...defaults, items: [], ...plan };
    this.log.add({ kind: 'seq-create', ...event }, range);
    const parent = this.log.activityOf().row;
    const row = newRow(event.seq, {
      fn: event.fn,
      within: event.within,
      range,
      work: work ?? range,
      sources: event.sources,
      parentId: parent?.id ?? null,
      generator: parent && (isHandWritten(parent) ? parent : parent.generator),
      length: event.items.length,
      depth: event.depth ?? 1,
    });
    if (!this.log.full) this.told.push(row);
    return row;
  }

  /** A reserved cell that runs without having become the tail of its maker gets a row after all. */
  startReserved(cell: Obj): void {
    const reservation = this.rows.reservationOf(cell);
    if (!reservation?.shown || this.rows.positionOf(cell) !== null) return;
    const { place, items, argument, owner } = reservation;
    const { operator, within, range } = place;
    const plan = { fn: operator ?? 'call', within, range, items };
    const recursion = { late: 'recursion', depth: owner.depth + 1, argument } as const;
    const row = this.create(owner.fn === operator ? { ...plan, ...recursion } : plan);
    this.rows.place(cell, row, items.length);
  }

  /** Gives a lazy seq from the set-up code its row, when the program first touches it. */
  inherit(value: Value): void {
    this.inherited ??= inheritedSeqs();
    const found = this.inherited.get(value as Obj);
    const range = found && this.log.activityOf().position;
    if (!found || !range) return;
    const [sequence, index] = found;
    const { name, items } = sequence;
    this.inherited.delete(value as Obj);
    sequence.row ??= Object.assign(this.create({ fn: name, range, items, late: 'setup' }), {
      named: true,
      inherited: true,
    });
    this.rows.place(value as Obj, sequence.row, index);
  }
}

function inheritedSeqs(): WeakMap<Obj, readonly [Inherited, number]> {
  const found = new WeakMap<Obj, readonly [Inherited, number]>();
  const user = runtime().namespace('user');
  for (const [name, mapped] of user.mappings) {
    if (!(mapped instanceof Var) || mapped.ns !== user) continue;
    const { items, rest } = knownItems(mapped.root, MAX_CHAIN);
    const open = isLazyCell(rest) ? rest : null;
    if (open === null && !(rest === null && isLazyCell(mapped.root))) continue;
    const sequence = { name, items: items.map((item) => preview(item)), row: null };
    if (open !== null) found.set(open, [sequence, items.length]);
    if (open !== null || items.length > 0) found.set(mapped.root as Obj, [sequence, 0]);
  }
  return found;
}
