/**
 * Works out how much of each row the program really needed. What a row reads while it makes an
 * element is needed only if that element is, so the need of the last reader travels up a pipeline.
 */
import type { Value } from '../../data/value';
import { knownItems } from '../known-items';
import { MAX_CHAIN, type Row } from './rows';

/** To make its element at `index`, or to find its end there, a row read `count` elements of `on`. */
export interface Debt {
  readonly index: number;
  readonly on: Row;
  count: number;
}

/** Past this many, a row's debts are taken as needed, which errs towards calling nothing waste. */
const MAX_DEBTS = 256;

/** `reader`, or else the program itself, has read or walked past the first `count` elements of `row`. */
export function noteRead(reader: Row | null, row: Row, count: number): void {
  if (count <= row.needed) return;
  if (reader === null || reader.length < reader.needed || reader.debts.length >= MAX_DEBTS) {
    return need(row, count);
  }
  const last = reader.debts.at(-1);
  if (last?.index === reader.length && last.on === row) last.count = Math.max(last.count, count);
  else reader.debts.push({ index: reader.length, on: row, count });
}

/** An exception is an answer too: all that led up to it was needed. */
export function settleDebts(row: Row): void {
  for (const { on, count } of row.debts.splice(0)) need(on, count);
}

/** `part` is the next element of a row that is being joined; undefined if it is not to be looked at. */
export function notePart(row: Row, part: Value | undefined): void {
  const known = part === undefined ? null : knownItems(part, MAX_CHAIN);
  const starts = row.parts?.starts;
  if (starts && known?.rest === null) starts.push(starts[starts.length - 1] + known.items.length);
  else row.parts = null;
}

/** As `needed`, but without the parts that a `mapcat` has only looked ahead at. */
export function reallyNeeded({ needed, parts }: Row): number {
  const joined = parts?.joinedBy?.needed;
  if (parts === null || joined === undefined) return needed;
  const unreached = parts.starts.findIndex((start) => start >= joined);
  return unreached < 0 ? needed : Math.min(needed, unreached);
}

/** It keeps a stack of its own, since rows can nest thousands deep. */
function need(first: Row, amount: number): void {
  const due: Omit<Debt, 'index'>[] = [{ on: first, count: amount }];
  for (let debt = due.pop(); debt !== undefined; debt = due.pop()) {
    const { on: row, count } = debt;
    if (count <= row.needed) continue;
    row.needed = count;
    const later = row.debts.findIndex(({ index }) => index >= count);
    due.push(...row.debts.splice(0, later < 0 ? row.debts.length : later));
  }
}
