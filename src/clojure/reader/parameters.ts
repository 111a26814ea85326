import { symbol, type Sym } from '../data/names';
import { illegalState } from '../data/throwable';
import type { Value } from '../data/value';
import { vectorOf } from '../data/vector';
import type { ReaderContext } from './context';

const REST = 0;

/** The parameters that the body of one `#(...)` uses. */
export class Parameters {
  private readonly names = new Map<number, string>();

  constructor(private readonly context: ReaderContext) {}

  private numbered(number: number): Sym {
    if (!this.names.has(number))
      this.names.set(
        number,
        `${number === REST ? 'rest' : `p${number}`}__${this.context.nextId()}#`,
      );
    return symbol(this.names.get(number)!);
  }

  /** What `%`, `%2` or `%&` stands for. */
  named(token: string): Sym {
    if (!/^%(&|[1-9]\d?)?$/.test(token))
      throw illegalState('arg literal must be %, %& or %integer');
    return this.numbered(token === '%&' ? REST : Number(token.slice(1) || 1));
  }

  /** Their vector, once the body has been read. */
  toVector(): Value {
    const length = Math.max(0, ...this.names.keys());
    const names: Value[] = Array.from({ length }, (_, i) => this.numbered(i + 1));
    if (this.names.has(REST)) names.push(symbol('&'), this.numbered(REST));
    return vectorOf(names);
  }
}
