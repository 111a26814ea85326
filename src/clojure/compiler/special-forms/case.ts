import { AbstractMap } from '../../data/abstract-map';
import { EMPTY_MAP } from '../../data/array-map';
import { list } from '../../data/list';
import { keyword, Sym, symbol } from '../../data/names';
import { toArray } from '../../data/seq';
import { cast } from '../../data/throwable';
import type { MapLike, Value } from '../../data/value';
import { core } from '../../reader/syntax-quote';
import { runtime } from '../../runtime/runtime';
import type { Expr } from '../ast';
import type { SpecialForm } from '../builder';
import { operand } from '../scope';

/**
 * `(case* value shift mask default {slot [constant result]} layout test)`. The slots mean nothing
 * here: a map gives the number of the result, and halving the range of numbers finds that result.
 */
export const caseForm: SpecialForm = (unit, operands, scope) => {
  const [tested = null, , , otherwise = null, slots = null, , test] = operands;
  const value = cast(tested, Sym, 'clojure.lang.Symbol');
  const results: Value[] = [];
  let numbers: MapLike = EMPTY_MAP;
  cast(slots, AbstractMap, 'java.util.Map').forEach((_slot, branch) => {
    const [constant = null, result = null] = toArray(branch);
    if (!results.includes(result)) results.push(result);
    numbers = numbers.assoc(constant, results.indexOf(result));
  });
  results.push(otherwise);
  // Among integers the JVM looks at nothing but a number, so a lazy seq stays unrealized.
  const key =
    test === keyword('int') ? list(symbol('if'), list(core('number?'), value), value) : value;
  const args = [
    unit.constant(numbers),
    unit.analyze(key, operand(scope)),
    unit.constant(results.length - 1),
  ];
  const id = unit.newLocal();

  function search(start: number, end: number): Expr {
    if (end === start + 1) return unit.body([results[start]], scope);
    const middle = (start + end) >> 1;
    const compared: Expr[] = [{ op: 'local', id }, unit.constant(middle)];
    return {
      op: 'if',
      test: unit.native(runtime().coreVar('<'), compared, scope),
      then: search(start, middle),
      otherwise: search(middle, end),
    };
  }

  const bindings = [[id, unit.internal('case-number', args, scope)] as const];
  return { op: 'let', bindings, body: search(0, results.length) };
};
