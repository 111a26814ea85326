import type { ReactElement, ReactNode } from 'react';
import { numeral } from '../../trace/sentence';

interface ViewProps {
  readonly title: string;
  readonly aside?: string;
  /** How many of its items are folded away. */
  readonly hidden: number;
  readonly children: ReactNode;
}

/** One titled part of the picture. */
export function View({ title, aside, hidden, children }: ViewProps): ReactElement {
  return (
    <section className="tracer-view" aria-label={title}>
      <p className="tracer-view-title">
        <b>{title}</b>
        {aside && ` · ${aside}`}
        {hidden > 0 && ` · ${numeral(hidden)} more not shown at this step`}
      </p>
      {children}
    </section>
  );
}
