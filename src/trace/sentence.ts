/** Text for a learner, in parts, so that a view can style names and values without parsing. */
export type Sentence = readonly SentencePart[];

export interface SentencePart {
  /** `code` is a name or a form of the program; `strong` is a value or a thread. */
  readonly style: 'text' | 'code' | 'strong';
  readonly text: string;
}

/** Builds a sentence from a template, whose holes take other sentences, text or numbers. */
export function say(
  texts: TemplateStringsArray,
  ...holes: readonly (Sentence | string | number)[]
): Sentence {
  const parts: SentencePart[] = [];
  const add = (part: SentencePart): void => {
    const last = parts.at(-1);
    if (part.style === 'text' && last?.style === 'text') {
      parts[parts.length - 1] = { style: 'text', text: last.text + part.text };
    } else if (part.text !== '') {
      parts.push(part);
    }
  };
  texts.forEach((text, position) => {
    add({ style: 'text', text });
    const hole = holes[position] ?? [];
    if (typeof hole === 'object') hole.forEach(add);
    else add({ style: 'text', text: typeof hole === 'number' ? numeral(hole) : hole });
  });
  return parts;
}

export function code(text: string): Sentence {
  return [{ style: 'code', text }];
}

export function strong(text: string): Sentence {
  return [{ style: 'strong', text }];
}

/** Capitalizes an opening word of prose. Names and values keep their spelling. */
export function capitalized(sentence: Sentence): Sentence {
  const [first, ...rest] = sentence;
  if (first?.style !== 'text') return sentence;
  return [{ style: 'text', text: first.text[0].toUpperCase() + first.text.slice(1) }, ...rest];
}

export function plainText(sentence: Sentence): string {
  return sentence.map((part) => part.text).join('');
}

/** `a`, `a and b`, `a, b and c`. Past three, the rest are counted; `total` includes them. */
export function listed(items: readonly Sentence[], total: number = items.length): Sentence {
  const shown = total > 3 ? [...items.slice(0, 2), say`${total - 2} others`] : items;
  return shown.reduce<Sentence>((sentence, item, position) => {
    if (position === 0) return item;
    return say`${sentence}${position === shown.length - 1 ? ' and ' : ', '}${item}`;
  }, []);
}

const NUMERALS = new Intl.NumberFormat('en-US', { maximumFractionDigits: 3 });

export function numeral(amount: number): string {
  return NUMERALS.format(amount);
}

/** `1 element`, `32 elements`. */
export function counted(amount: number, noun: string): string {
  return `${numeral(amount)} ${noun}${amount === 1 ? '' : 's'}`;
}

export function times(amount: number): string {
  return amount === 1 ? 'once' : amount === 2 ? 'twice' : `${numeral(amount)} times`;
}

const ORDINALS = 'first second third fourth fifth sixth seventh eighth ninth tenth'.split(' ');

/** The ordinal of a zero-based index: `first` for 0, `22nd` for 21. */
export function ordinal(index: number): string {
  const place = index + 1;
  const inTeens = place % 100 > 10 && place % 100 < 14;
  const suffix = inTeens ? 'th' : (['th', 'st', 'nd', 'rd'][place % 10] ?? 'th');
  return ORDINALS[index] ?? numeral(place) + suffix;
}

/** A time on the simulated clock, with fractions only where they are most of it. */
export function milliseconds(time: number): string {
  return `${numeral(time < 10 ? Number(time.toPrecision(2)) : Math.round(time))} ms`;
}

export function shortened(text: string, limit: number): string {
  const characters = [...text];
  return characters.length <= limit ? text : `${characters.slice(0, limit - 1).join('')}…`;
}
