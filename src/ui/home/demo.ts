import type { StepMark } from '../../lessons/step-mark';
import type { Program } from '../../trace/transcript';

const code = `(def squares
  (map (fn [n] (* n n))
       (iterate inc 1)))

(first (filter #(> % 20) squares))`;

export const DEMO: { id: string; program: Program } = {
  id: 'demo',
  program: { code, mode: 'repl' },
};

/** Far enough in for the picture to show the whole pipeline at work. */
export const DEMO_STEP: StepMark = { kind: 'seq-element', occurrence: 7 };
