import type { Row } from './row';

/** What was made first is usually read first, so it comes last and stands nearest. */
const above = (row: Row): Row[] => [...row.made.toReversed(), ...row.inputs];

/**
 * Ranks rows so that each stands below its inputs and a pipeline stays together. The order is
 * fixed for the whole trace, so rows never swap places. It walks with a stack of its own, since
 * sequences can nest thousands deep, and it tolerates sequences that feed themselves.
 */
export function pipelineOrder(rows: readonly Row[]): Map<Row, number> {
  const consumed = new Set(rows.flatMap((row) => above(row)));
  const ranks = new Map<Row, number>();
  const entered = new Set<Row>();
  const stack: { readonly row: Row; readonly inputs: Iterator<Row> }[] = [];
  const enter = (row: Row): void => {
    if (entered.has(row)) return;
    entered.add(row);
    stack.push({ row, inputs: above(row).values() });
  };
  for (const last of [...rows.filter((row) => !consumed.has(row)), ...rows]) {
    enter(last);
    while (stack.length > 0) {
      const { row, inputs } = stack[stack.length - 1];
      const input = inputs.next();
      if (input.done) {
        ranks.set(row, ranks.size);
        stack.pop();
      } else {
        enter(input.value);
      }
    }
  }
  return ranks;
}
