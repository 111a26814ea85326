import type { ErrorSource } from '../../trace/prompt';
import type { SourceRange } from '../../trace/source-range';
import type { RunError } from '../../trace/transcript';
import type { Ranges } from '../reader/ranges';

/** Remembers which input each range is in. Any other range is in the program. */
export class InputRanges {
  private readonly inputs = new WeakMap<SourceRange, string>();

  constructor(
    private readonly all: Ranges,
    private readonly program: string,
  ) {}

  note(range: SourceRange, input: string): void {
    this.inputs.set(range, input);
  }

  /** What to give the reader of `input`. */
  rangesFor(input: string): Ranges {
    const ranges: Ranges = new WeakMap();
    ranges.set = (form, range) => {
      this.note(range, input);
      return this.all.set(form, range);
    };
    return ranges;
  }

  /** The text that `error` was thrown in, and the error with only the ranges that are in that text. */
  place(error: RunError): { error: RunError; source: ErrorSource } {
    const input = error.range ? this.inputs.get(error.range) : '';
    const stack = error.stack.filter(({ range }) => this.inputs.get(range) === input);
    const source = { code: input ?? this.program, isProgram: input === undefined };
    return { error: { ...error, stack }, source };
  }
}
