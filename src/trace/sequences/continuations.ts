import { change, passedOn, setCell, type Chunk, type Row, type RowState } from './row';

/** A row whose element at `index + shift` is another row's element at `index`. */
export interface Follower {
  readonly row: Row;
  readonly shift: number;
}

/** Past these bounds a row only points to its continuation, which keeps indexing linear. */
const MAX_FOLLOWERS = 4;
const MAX_COPIED = 64;

/**
 * The rest of a `concat` or a `drop` is some other sequence. A learner still thinks of those
 * elements as the `concat`'s, so they are mirrored into its row as they are realized.
 */
export class Continuations {
  /** Outermost first. */
  private readonly followers = new Map<Row, Follower[]>();

  followersOf(row: Row): readonly Follower[] {
    return this.followers.get(row) ?? [];
  }

  /** From `step` on, `row` goes on with the element of `into` at `index`. */
  join(row: Row, into: Row, index: number, step: number): void {
    const offset = row.state.latest.count - index;
    const joining = [...this.followersOf(row), { row, shift: 0 }].map(({ row, shift }) => ({
      row,
      shift: shift + offset,
    }));
    this.followers.delete(row);
    row.inputs.add(into);

    const { chunk, count, continues, tail } = into.state.latest;
    const end = chunk?.start ?? count;
    const loops = joining.some((follower) => follower.row === into);
    const mirrored = !into.source && !loops && !continues && end - index <= MAX_COPIED;
    const all = mirrored ? [...this.followersOf(into), ...joining] : [];
    const kept = all.filter((_, place) => place < MAX_FOLLOWERS - 1 || place === all.length - 1);
    if (mirrored) this.followers.set(into, kept);
    for (const follower of joining)
      change(follower.row, step, { continues: into, shift: -follower.shift });
    for (const follower of mirrored ? all : joining) {
      if (!kept.includes(follower)) change(follower.row, step, { tail: 'elsewhere' });
      else if (joining.includes(follower)) copy(into, follower, { start: index, end, step, tail });
    }
  }

  /** Passes on the elements of `row` from `start` on, and its tail. Call it once they are final. */
  publish(row: Row, start: number, step: number): void {
    const { count, tail } = row.state.latest;
    const end = tail === 'failed' ? start : count;
    for (const follower of this.followersOf(row)) copy(row, follower, { start, end, step, tail });
  }
}

function copy(
  from: Row,
  { row, shift }: Follower,
  { start, end, step, tail }: { start: number; end: number; step: number; tail: RowState['tail'] },
): void {
  const chunks = new Map<Chunk, Chunk>();
  for (let index = start; index < end; index++) {
    const { value, chunk } = from.cells[index];
    if (chunk && !chunks.has(chunk)) chunks.set(chunk, { ...chunk, start: index + shift });
    const own = (chunk && chunks.get(chunk)) ?? null;
    setCell(row, index + shift, { value, step, chunk: own, ...passedOn(from.cells[index]) });
  }
  const progress = end > start ? { count: end + shift, focus: start + shift } : {};
  change(row, step, { tail, ...progress });
}
