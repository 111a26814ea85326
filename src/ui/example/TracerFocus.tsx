import { useEffect, useRef, type KeyboardEvent, type ReactElement, type ReactNode } from 'react';

/**
 * The pane comes after the whole lesson in tab order. So Step through hands the keyboard to the
 * tracer's main button, and Escape hands it back.
 */
export function TracerFocus({ children }: { readonly children: ReactNode }): ReactElement {
  const root = useRef<HTMLDivElement>(null);

  useEffect(() => {
    if (document.activeElement !== opener()) return;
    root.current?.querySelector<HTMLElement>('.button.primary')?.focus({ preventScroll: true });
  }, []);

  function leave({ key }: KeyboardEvent): void {
    if (key === 'Escape') opener()?.focus();
  }

  return (
    <div ref={root} onKeyDown={leave}>
      {children}
    </div>
  );
}

function opener(): HTMLElement | null {
  return document.querySelector('[data-stepping="true"] .step-through');
}
