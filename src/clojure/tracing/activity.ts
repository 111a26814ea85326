import type { InputGroup } from '../../trace/sequences/events';
import type { SourceRange } from '../../trace/source-range';
import type { Place } from '../machine/place';
import type { BodyFrame } from './calls/body-frame';
import type { Row } from './sequences/rows';
import type { Source } from './sequences/source-recorder';

/** A call in the user's code that has not returned. */
export interface CallFrame {
  readonly type: 'call';
  readonly place: Place;
  /** The sequences among its arguments. The arguments themselves would hold on to their heads. */
  sources: readonly Source[];
  readonly argumentCount: number;
  /** Whether its first argument is a function, which then does the work on each element. */
  readonly takesFunction: boolean;
  /** How far into its sequence the last element that it wants lies, as for `first`, `nth` and `take`. */
  readonly offset: number | null;
  /** How many events its thread had when it began. */
  readonly eventsBefore: number;
  /** The row that it has asked for an element, if any. */
  asked: Row | null;
}

/** A lazy cell whose body is running. Cells that the library makes for itself have no row. */
export interface CellFrame {
  readonly type: 'cell';
  readonly row: Row | null;
  /** Previews of what the next element is being made from. */
  inputs: string[];
  group?: InputGroup;
  /** How many elements it has put in a chunk; null if it has opened none. */
  appended: number | null;
}

/** What one thread is in the middle of. */
export class Activity {
  readonly frames: (CallFrame | CellFrame)[] = [];
  /** The user's functions and other bodies that are running, which lie among the `frames`. */
  readonly bodies: BodyFrame[] = [];
  /** The body that the running cell called last, while its element is yet to be told. */
  returned: { readonly cell: CellFrame; readonly body: BodyFrame } | null = null;
  /** The top-level form, or the form that started the thread. */
  base: SourceRange | null = null;
  /** The forms that read the delays whose bodies are running, outermost first. */
  readonly forcedAt: (SourceRange | null)[] = [];
  printing = false;
  events = 0;

  /** The innermost frame that the user knows about. */
  get visibleFrame(): CallFrame | CellFrame | undefined {
    return this.frames.findLast((frame) => frame.type === 'call' || frame.row !== null);
  }

  get cell(): CellFrame | undefined {
    return this.frames.findLast((frame) => frame.type === 'cell');
  }

  /** The row whose cell is running, be it around cells that have none. */
  get row(): Row | null {
    const withRow = (frame: CallFrame | CellFrame): frame is CellFrame =>
      frame.type === 'cell' && frame.row !== null;
    return this.frames.findLast(withRow)?.row ?? null;
  }

  /** The innermost form that is running. */
  get position(): SourceRange | null {
    const frame = this.visibleFrame;
    return (frame?.type === 'call' ? frame.place : frame?.row)?.range ?? this.base;
  }

  /** The form whose demand started the outermost running cell, or else the innermost delay. */
  get asker(): SourceRange | null {
    const outermost = this.frames.findIndex((frame) => frame.type === 'cell');
    if (outermost < 0) return this.forcedAt.at(-1) ?? null;
    return outermost === 0 ? this.base : (this.frames[outermost - 1] as CallFrame).place.range;
  }
}
