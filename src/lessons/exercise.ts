import type { Blockquote, Code, RootContent } from 'mdast';
import type { BlockReader } from './blocks';
import { readChecks } from './checks';
import { readFence } from './fence';
import type { Exercise } from './lesson';
import { reject } from './markdown';

const SHAPE =
  'An exercise is a task, a "clojure exercise ID" block, a "clojure checks" block, a list of hints, then a "clojure solution" block.';

const isFence = (node: RootContent | undefined, kind: string): node is Code =>
  node?.type === 'code' && readFence(node).kind === kind;

export function readExercise(quote: Blockquote, reader: BlockReader): Exercise {
  const at = quote.children.findIndex((node) => isFence(node, 'exercise'));
  if (at < 0) reject(quote, SHAPE);
  const [starter, checksBlock, hints, solution, ...remarks] = quote.children.slice(at);
  if (!isFence(starter, 'exercise')) reject(quote, SHAPE);
  if (!isFence(checksBlock, 'checks')) reject(checksBlock ?? starter, SHAPE);
  if (hints?.type !== 'list') reject(hints ?? checksBlock, SHAPE);
  if (!isFence(solution, 'solution')) reject(solution ?? hints, SHAPE);

  const fence = readFence(starter);
  if (fence.kind !== 'exercise') reject(starter, SHAPE);
  const checks = readChecks(checksBlock);
  const wantsLastValue = checks.some(
    ({ code, expectations }) => code === null && expectations.some(({ kind }) => kind === 'value'),
  );
  if (wantsLastValue && fence.mode === 'script')
    reject(checksBlock, 'A script shows no values, so a check with "=>" needs code of its own.');

  const task = reader.read(quote.children.slice(0, at));
  reader.addExample(starter, fence);
  return {
    example: fence.id,
    task,
    checks,
    hints: hints.children.map((item) => reader.read(item.children)),
    solution: solution.value,
    remarks: reader.read(remarks),
  };
}
