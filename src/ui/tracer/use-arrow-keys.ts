import { useEffect, useEffectEvent, type RefObject } from 'react';

const KEEPS_ITS_KEYS = 'input, textarea, select, dialog, [contenteditable], [role="dialog"]';
const MOVES: Partial<Record<string, number>> = { ArrowLeft: -1, ArrowRight: 1 };

/**
 * Left and right step from anywhere on the page that has no use of its own for them, so that a
 * teacher need not aim at the tracer first. The slider is an input, and handles them itself.
 */
export function useArrowKeys(
  tracer: RefObject<HTMLElement | null>,
  step: number,
  goTo: (step: number) => void,
): void {
  const onKeyDown = useEffectEvent((event: KeyboardEvent) => {
    const move = MOVES[event.key];
    const modified = event.altKey || event.ctrlKey || event.metaKey || event.shiftKey;
    if (move === undefined || modified || event.defaultPrevented) return;
    if (event.target instanceof Element && event.target.closest(KEEPS_ITS_KEYS)) return;
    if (!tracer.current?.offsetParent) return;
    event.preventDefault();
    goTo(step + move);
  });
  useEffect(() => {
    document.addEventListener('keydown', onKeyDown);
    return () => document.removeEventListener('keydown', onKeyDown);
  }, []);
}
