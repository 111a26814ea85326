import type { Check } from '../trace/check';
import type { Program } from '../trace/transcript';
import type { ViewName } from '../trace/views';
import type { StepMark } from './step-mark';

/** A parsed lesson: plain data with no HTML in it, so a stranger's lesson is safe to render. */
export interface Lesson {
  /** The file's name, and the last part of the lesson's address. */
  readonly id: string;
  readonly title: string;
  /** A short title, for lists of lessons. */
  readonly label: string;
  readonly answer: readonly Inline[];
  readonly questions: readonly Question[];
  readonly related: readonly string[];
  readonly minutes: number;
  /** What stands before the first heading. */
  readonly intro: readonly Block[];
  readonly sections: readonly Section[];
  readonly examples: readonly Example[];
  readonly predictions: readonly Prediction[];
  readonly exercises: readonly Exercise[];
}

/** A question as people search for it, and the id of the section that answers it. */
export interface Question {
  readonly id: string;
  readonly text: string;
}

export interface Section {
  readonly id: string;
  readonly title: readonly Inline[];
  readonly blocks: readonly Block[];
}

export const ENDINGS = ['finished', 'failed', 'deadlock', 'step-limit'] as const;

/** Why an example cannot show exactly what the JVM does. */
export const INEXACT = ['timings', 'addresses', 'races', 'random', 'hangs'] as const;

export interface Example {
  readonly id: string;
  /** Where it stands in the lesson's file. */
  readonly line: number;
  readonly program: Program;
  /** How its author expects the run to end. */
  readonly ends: (typeof ENDINGS)[number];
  /** The view that the tracer puts first, and whether it starts with a step for every call. */
  readonly view?: ViewName;
  readonly detail?: boolean;
  readonly inexact?: (typeof INEXACT)[number];
}

export interface Exercise {
  /** The id of the example that holds the starter. */
  readonly example: string;
  readonly task: readonly Block[];
  readonly checks: readonly Check[];
  readonly hints: readonly (readonly Block[])[];
  readonly solution: string;
  /** Shown with the solution. */
  readonly remarks: readonly Block[];
}

/** What a prediction is about: the last value, the printed text, or how many lines that has. */
export const OBSERVATIONS = ['value', 'output', 'lines'] as const;

export interface Prediction {
  /** The id of the example whose run settles it. */
  readonly example: string;
  readonly about: (typeof OBSERVATIONS)[number];
  readonly question: readonly Block[];
  readonly choices: readonly Choice[];
  readonly reason: readonly Block[];
}

export interface Choice {
  readonly label: readonly Inline[];
  /** What a run would have to show for this choice to be right: see `observe`. */
  readonly claim: string;
  readonly right: boolean;
}

export type Block =
  | { readonly kind: 'paragraph' | 'subheading'; readonly content: readonly Inline[] }
  | { readonly kind: 'list'; readonly ordered: boolean; readonly items: readonly Block[][] }
  | { readonly kind: 'quote'; readonly blocks: readonly Block[] }
  | { readonly kind: 'code'; readonly code: string; readonly clojure: boolean }
  /** The first row is the header. */
  | { readonly kind: 'table'; readonly rows: readonly Inline[][][] }
  /** Each names an example in `Lesson.examples`. */
  | { readonly kind: 'example' | 'prediction' | 'exercise'; readonly example: string };

export type Inline =
  | { readonly kind: 'text' | 'code'; readonly text: string }
  | { readonly kind: 'emphasis' | 'strong'; readonly content: readonly Inline[] }
  | { readonly kind: 'link'; readonly target: LinkTarget; readonly content: readonly Inline[] };

export type LinkTarget =
  /** Always http or https. */
  | { readonly kind: 'web'; readonly url: string }
  /** A section or example of this lesson. */
  | { readonly kind: 'anchor'; readonly id: string }
  | { readonly kind: 'lesson'; readonly lesson: string; readonly id: string | null }
  | { readonly kind: 'step'; readonly example: string; readonly mark: StepMark };

export function plainText(content: readonly Inline[]): string {
  return content.map((part) => ('text' in part ? part.text : plainText(part.content))).join('');
}
