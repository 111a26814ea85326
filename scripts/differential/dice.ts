/** A seeded source of choices. One seed and stream number always give the same series. */
export class Dice {
  private state: number;

  constructor(seed: number, stream: number) {
    this.state = Math.imul(seed, 0x9e3779b1) ^ Math.imul(stream + 1, 0x85ebca6b);
  }

  /** A whole number from `low` to `high`, both included. */
  between(low: number, high: number): number {
    let bits = (this.state = (this.state + 0x9e3779b9) | 0);
    bits = Math.imul(bits ^ (bits >>> 16), 0x21f0aaad);
    bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
    return low + (((bits ^ (bits >>> 15)) >>> 0) % (high - low + 1));
  }

  oneIn(n: number): boolean {
    return this.between(1, n) === 1;
  }

  pick<T>(options: readonly T[]): T {
    return options[this.between(0, options.length - 1)];
  }
}

/** Templates by name. In a template, `<name>` stands for a random expansion of that rule. */
export type Grammar = Readonly<Record<string, readonly string[] | (() => string | number)>>;

export function expand(template: string, grammar: Grammar, dice: Dice): string {
  return template.replace(/<([a-z-]+)>/g, (_, name: string) => {
    const rule = grammar[name];
    if (rule === undefined) throw new Error(`The grammar has no rule <${name}>`);
    return expand(typeof rule === 'function' ? String(rule()) : dice.pick(rule), grammar, dice);
  });
}

/** The lines of a block of templates. */
export function lines(block: string): string[] {
  return block.trim().split(/\s*\n\s*/);
}

/** The words of a list of templates that hold no space. */
export function words(block: string): string[] {
  return block.trim().split(/\s+/);
}
