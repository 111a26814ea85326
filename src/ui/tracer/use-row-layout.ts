import { useLayoutEffect, useState, type RefObject } from 'react';

export interface RowLayout {
  /** The room for a row's cells, in characters of the code font. */
  readonly columns: number;
  /** True when labels go above their rows instead of beside them. */
  readonly narrow: boolean;
}

/** In rem, as in sequences.css. A character of the code font is 0.6 of its size. */
const CHARACTER_WIDTH = 0.8125 * 0.6;
const LABEL_AND_BUTTONS_WIDTH = 6.25 + 3;
const NARROW_BELOW = 30;

/** Follows the width of `element`, and the reader's font size. */
export function useRowLayout(element: RefObject<HTMLElement | null>): RowLayout {
  const [width, setWidth] = useState(36);
  useLayoutEffect(() => {
    const target = element.current;
    if (!target) return;
    const measure = (): void => {
      const rem = parseFloat(getComputedStyle(document.documentElement).fontSize);
      setWidth(target.clientWidth / rem);
    };
    const observer = new ResizeObserver(measure);
    observer.observe(target);
    measure();
    return () => observer.disconnect();
  }, [element]);
  const narrow = width < NARROW_BELOW;
  return {
    narrow,
    columns: Math.floor((width - (narrow ? 0 : LABEL_AND_BUTTONS_WIDTH)) / CHARACTER_WIDTH),
  };
}
