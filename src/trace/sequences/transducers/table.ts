import { countUpTo } from '../../history';
import { elided } from '../elided';
import type { Column, Outcome, Process } from './process';

/** A transducer at one step: a line for the input and each stage, and a column for each element. */
export interface StageTable {
  readonly lines: readonly StageLine[];
  /** How many columns are folded away on the left. */
  readonly earlier: number;
}

export interface StageLine {
  /** Null for the input. */
  readonly stage: string | null;
  readonly number: number | null;
  /** True once it has ended the process. */
  readonly stopped: boolean;
  /** Null where the element has not got this far. */
  readonly cells: readonly (StageCell | null)[];
}

export interface StageCell {
  /** `fresh`: passed on at this step; `passing`: of the element on its way; `gone`: of an earlier one. */
  readonly state: 'fresh' | 'passing' | 'gone' | 'dropped' | 'held' | 'failed';
  readonly text: string;
  readonly full: string;
  readonly step: number;
}

/** Widths in characters of the code font; the style sheet keeps within them. */
const CELL_PADDING = 2.8;
const GAP_WIDTH = 6.5;
const STOP_WIDTH = 4;
const LABEL_WIDTHS = { least: 13, most: 17.5 };
/** How many of a stage's outputs for one input are listed. */
const MAX_OUTPUTS = 4;
const SIGNS = { dropped: '✕', held: 'held', failed: 'threw' };

export function stageTable(process: Process, step: number, columns: number): StageTable {
  const count = process.columnCountAt(step);
  const over = process.end !== null && process.end.step <= step;
  const label = Math.max(LABEL_WIDTHS.least, ...process.stages.map((fn) => fn.length + 4));
  const room = columns - Math.min(label, LABEL_WIDTHS.most) - (process.stop ? STOP_WIDTH : 0);
  const widest = Math.max(8, Math.floor(room - GAP_WIDTH - CELL_PADDING));
  const longest = Math.max(8, Math.floor(room / 3));
  const shown: (StageCell | null)[][] = [];
  for (let place = count - 1, used = 0; place >= 0; place--) {
    const latest = place === count - 1;
    const cells = cellsOf(process.columns[place], step, latest && !over, latest ? widest : longest);
    used += Math.max(2, ...cells.map((cell) => cell?.text.length ?? 0)) + CELL_PADDING;
    if (shown.length > 0 && used + (place > 0 ? GAP_WIDTH : 0) > room) break;
    shown.unshift(cells);
  }
  const stop = process.stop !== null && process.stop.step <= step ? process.stop.stage : null;
  const lines = [null, ...process.stages].map((stage, level) => ({
    stage,
    number: process.numberOf(level - 1),
    stopped: stop === level - 1,
    cells: shown.map((cells) => cells[level]),
  }));
  return { lines, earlier: count - shown.length };
}

function cellsOf(
  { levels, ending, step: began }: Column,
  step: number,
  current: boolean,
  longest: number,
): (StageCell | null)[] {
  return levels.map((outcomes, level) => {
    if (ending && level === 0) return { state: 'held', text: 'end', full: 'end', step: began };
    const count = countUpTo(outcomes, step, (outcome) => outcome.step);
    if (count === 0) return null;
    const last = outcomes[count - 1];
    const recent = outcomes.slice(Math.max(0, count - MAX_OUTPUTS), count);
    const passed = recent.filter(({ type }) => type === 'value');
    const more = count > MAX_OUTPUTS ? ['…'] : [];
    const quiet = last.type !== 'value' && (passed.length === 0 || last.type === 'failed');
    const full = quiet ? textOf(last) : [...more, ...passed.map(textOf)].join(' · ');
    const moving = passed.at(-1)?.step === step ? 'fresh' : current ? 'passing' : 'gone';
    const state = quiet ? last.type : moving;
    return { state, text: elided(full, longest), full, step: last.step };
  });
}

function textOf({ type, values }: Outcome): string {
  return type === 'value' ? values.join(', ') : SIGNS[type];
}
