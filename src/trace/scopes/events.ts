import type { Work } from '../findings/clues';
import type { SourceRange } from '../source-range';

export type ScopeType = 'binding' | 'with-redefs' | 'with-open' | 'try' | 'dosync';

/** One run of a form whose effect lasts until it returns. */
export interface ScopeFace {
  readonly id: number;
  readonly type: ScopeType;
  /** What the user wrote: the type, or a macro around it such as `with-out-str`. */
  readonly label: string;
  readonly range: SourceRange;
  /** The vars that it sets, the resource that it closes or the classes that it catches. */
  readonly names: readonly string[];
  /** For vars, the values that it gives them. */
  readonly values: readonly string[];
}

/** What went differently because a scope had ended. */
export type Harm =
  | { readonly type: 'var'; readonly name: string; readonly inside: string; readonly now: string }
  | { readonly type: 'closed'; readonly name: string }
  | { readonly type: 'uncaught' | 'failed'; readonly error: string }
  | { readonly type: 'ref' | 'after-cleanup' | 'cleaned' };

/** A scope has events only if something lazy or deferred is made inside it. */
export type ScopeEvent =
  /** It comes just before the first such thing is made. */
  | { readonly kind: 'scope-open'; readonly scope: ScopeFace }
  | { readonly kind: 'scope-close'; readonly scope: ScopeFace }
  /** Work that was made inside runs although the scope has ended: at first, and when it matters. */
  | {
      readonly kind: 'scope-escape';
      readonly scope: ScopeFace;
      readonly work: Pick<Work, 'subject' | 'type' | 'fn' | 'name' | 'range'>;
      readonly harm: Harm | null;
    };
