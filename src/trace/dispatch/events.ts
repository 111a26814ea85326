/** How one method of a multimethod stands to a dispatch value. */
export interface Candidate {
  readonly key: string;
  readonly match: 'equal' | 'isa' | 'default' | 'none';
  /** A `rival` is one of two that neither beats. */
  readonly fate: 'chosen' | 'beaten' | 'rival' | 'passed';
}

export interface MethodRuling {
  readonly outcome:
    'only-match' | 'most-specific' | 'preferred' | 'default' | 'ambiguous' | 'no-match';
  readonly methods: readonly Candidate[];
  /** How many more there are. */
  readonly more: number;
}

export type DispatchEvent =
  /** The multimethod `fn` has its dispatch value, and looks for a method. */
  | {
      readonly kind: 'dispatch';
      readonly fn: string;
      readonly value: string;
      readonly ruling: MethodRuling;
    }
  /** The function `fn` of a protocol is given an instance of the class `value` for the first time. */
  | {
      readonly kind: 'protocol-dispatch';
      readonly fn: string;
      readonly protocol: string;
      readonly value: string;
      /** True when the class implements the protocol in its own definition. */
      readonly inline: boolean;
      /** True when a value's metadata may hold an implementation, which comes before any extension. */
      readonly viaMetadata: boolean;
      readonly ruling: MethodRuling;
    };
