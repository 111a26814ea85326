import { amend } from '../history';
import { setCell, type Handout, type Row } from './row';

interface Feed {
  readonly from: Row;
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
    const [feed, ...others] = this.feeds.get(row) ?? [];
    if (!feed?.aligned || others.length > 0 || feed.next < 0) return;
    const chunk = { start: feed.next, end: feed.next + size };
    amend(feed.from.state, step, {
      focus: feed.next,
      handed: { to: row, step, indexes: [], chunk },
    });
  }

  /** `inputs` has one value from each source. */
  take(row: Row, step: number, inputs: readonly string[]): void {
    const feeds = this.feeds.get(row) ?? [];
    if (feeds.length !== inputs.length) return;
    feeds.forEach((feed, position) => {
      const { from } = feed;
      const index = feed.next++;
      const value = inputs[position];
      // The event that announces a collection lists only its first elements.
      if (from.source && feed.aligned && index > 0 && !from.cells[index]) {
        setCell(from, index, { value, step: from.createdAt, chunk: null });
      }
      feed.aligned = from.cells[index]?.value === value;
      if (!feed.aligned) return;
      const last = from.state.latest.handed;
      const handed: Handout = {
        to: row,
        step,
        indexes: [...(last?.step === step ? last.indexes : []), index],
        chunk: row.state.latest.chunk && last?.to === row ? last.chunk : null,
      };
      amend(from.state, step, { focus: index, handed });
    });
  }
}
