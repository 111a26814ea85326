import { expect, test } from 'vitest';
import { runCode } from '../run-code.test-support';
import { ON_DEMAND } from './classes/on-demand';

test('a table is fetched in the middle of a form, whose macros expand once', async () => {
  const code = `
    (defmacro noisy [] (println "expanded") 1)
    (prn [(noisy) (java.util.Objects/isNull nil)])`;
  for (let run = 0; run < 2; run++)
    expect((await runCode(code)).output).toBe('expanded\n[1 true]\n');
});

// Otherwise a member would exist only after some earlier program had fetched its table.
test.each(ON_DEMAND)('naming any static member of $classes fetches its table', async (entry) => {
  const { default: table } = await entry.load();
  const unreachable = Object.entries(table)
    .filter(([, spec]) => spec.construct ?? spec.statics ?? spec.fields)
    .map(([name]) => name)
    .filter((name) => !entry.classes.test(name));
  expect(unreachable).toEqual([]);
});
