import { isWide } from './use-wide';

/** Scrolls to an example once it is drawn. On a narrow screen that leaves room for the tracer. */
export function showExample(
  id: string,
  block: ScrollLogicalPosition = isWide() ? 'nearest' : 'start',
): void {
  requestAnimationFrame(() => document.getElementById(id)?.scrollIntoView({ block }));
}
