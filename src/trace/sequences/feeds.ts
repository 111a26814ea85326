import type { InputGroup } from './events';
import { change, setCell, valueAt, type Cell, type Handout, type Row } from './row';

interface Feed {
  from: Row;
  /** The index of the next element to be taken. */
  next: number;
  /** False once an input has turned out not to be the element at `next`. */
  aligned: boolean;
}

/** Works out which element of its sources a row is working on, by counting its inputs. */
export class Feeds {
  private readonly feeds = new Map<Row, Feed[]>();

  connect(row: Row, sources: readonly { readonly from: Row; readonly next: number }[]): void {
    this.feeds.set(
      row,
      sources.map((source) => ({ ...source, aligned: true })),
    );
  }

  feedsOn(row: Row, source: Row): boolean {
    return this.feeds.get(row)?.some((feed) => feed.from === source) ?? false;
  }

  takeChunk(row: Row, step: number, size: number): void {
    const [feed, ...others] = this.following(row);
    if (!feed?.aligned || others.length > 0 || feed.next < 0) return;
    const chunk = { start: feed.next, end: feed.next + size };
    const cached = wasCached(feed.from, feed.next, row);
    const handed = { to: row, step, indexes: [], chunk, cached };
    change(feed.from, step, { focus: feed.next, handed });
  }

  /** `inputs` has one value from each source. */
  take(row: Row, step: number, inputs: readonly string[], dropped = false): void {
    const feeds = this.following(row);
    if (feeds.length !== inputs.length) return;
    feeds.forEach((feed, position) => {
      const { from, next: index } = feed;
      const value = inputs[position];
      // The event that announces a collection lists only its first elements.
      if (from.source && feed.aligned && index > 0 && !from.cells[index]) {
        setCell(from, index, { value, step: from.createdAt, chunk: null });
      }
      feed.aligned = holds(feed, value, step);
      feed.next++;
      if (!feed.aligned) return;
      if (dropped) (from.cells[index].drops ??= []).push({ by: row, step });
      hand(from, index, row, step);
    });
  }

  takeGroup(row: Row, step: number, { items, stride }: InputGroup): void {
    const [feed] = this.following(row);
    if (!feed) return;
    const start = feed.next;
    for (const item of items) this.take(row, step, [item]);
    feed.next = start + stride;
  }

  /** For a row that passes elements on as they are: the cell that its element at `index` came from. */
  pass(row: Row, step: number, index: number, value: string): Cell | undefined {
    const feeds = this.feeds.get(row) ?? [];
    const unfinished = ({ from, next }: Feed): boolean => {
      const count = from.source?.count ?? from.state.latest.count;
      return typeof count === 'string' || next < count;
    };
    const feed = row.fn === 'interleave' ? feeds[index % feeds.length] : feeds.find(unfinished);
    if (!feed) return undefined;
    const found = holds(feed, value, step) ? feed.from.cells[feed.next] : undefined;
    if (found) hand(feed.from, feed.next, row, step);
    feed.next++;
    return found;
  }

  /** The feeds of `row`, each moved on to the collection that its source has turned into, if any. */
  private following(row: Row): Feed[] {
    const feeds = this.feeds.get(row) ?? [];
    for (const feed of feeds) {
      const { continues, shift, count } = feed.from.state.latest;
      if (continues?.source && feed.next >= count)
        [feed.from, feed.next] = [continues, feed.next + shift];
    }
    return feeds;
  }
}

function holds({ from, next }: Feed, value: string, step: number): boolean {
  const cell = from.cells[next];
  return cell !== undefined && (cell.value === value || valueAt(cell, step) === value);
}

/** Whether the element was there before `taker` was asked for the one that it is making. */
function wasCached(from: Row, index: number, taker: Row): boolean {
  const since = taker.state.latest.demand?.step ?? taker.createdAt;
  return !from.source && (from.cells[index]?.step ?? Infinity) < since;
}

function hand(from: Row, index: number, to: Row, step: number): void {
  const last = from.state.latest.handed;
  const indexes = [...(last?.step === step ? last.indexes : []), index];
  const chunk = to.state.latest.chunk && last?.to === to ? last.chunk : null;
  const handed: Handout = { to, step, indexes, chunk, cached: wasCached(from, index, to) };
  from.cells[index].takenAt ??= step;
  change(from, step, { focus: index, handed });
  change(to, step, { took: from });
}
