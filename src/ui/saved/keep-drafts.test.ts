import fc from 'fast-check';
import { expect, test } from 'vitest';
import { memoryStore, shelfOn } from '../../share/work/memory-store.test-support';
import { allDrafts, draftAt } from '../../share/work/versions';
import { createWorkbench } from '../example/workbench';
import { keepDrafts } from './keep-drafts';

function openTab(store, evaluator = { stop() {} }) {
  const shelf = shelfOn(store);
  const bench = createWorkbench([{ id: 'a', program: { code: 'start', mode: 'repl' } }], evaluator);
  keepDrafts(bench, shelf, 'play/');
  return { ...bench.getState(), shelf, example: () => bench.getState().examples.get('a') };
}
const storedCode = (store) => allDrafts(shelfOn(store).state).map(({ code }) => code);
const text = (code) => ({ code, mode: 'repl' });

test('code, mode and schedule are stored before the evaluator hears of them', () => {
  const store = memoryStore();
  let atRun;
  const tab = openTab(store, { run: () => (atRun = openTab(store).example().program) });
  const program = { code: 'mine', mode: 'script', schedule: 'p-ab' };
  tab.edit('a', program);
  tab.run('a');
  expect(atRun).toEqual(program);
});

test('going through a gallery keeps the typed text, and none of the given ones', () => {
  const store = memoryStore();
  const tab = openTab(store);
  tab.edit('a', { code: 'mine' });
  for (const code of ['one', 'two', 'three']) tab.replace('a', text(code));
  expect(storedCode(store).sort()).toEqual(['mine', 'three']);
});

test('whatever two tabs do, text goes only when someone types over it', () => {
  const acts = ['type', 'type', 'reset', 'undo', 'link', 'own', 'restore', 'hear', 'reload'];
  const steps = fc.array(fc.tuple(fc.nat(1), fc.constantFrom(...acts)), {
    maxLength: 25,
    size: 'max',
  });
  fc.assert(
    fc.property(steps, (script) => {
      const store = memoryStore();
      const tabs = [openTab(store), openTab(store)];
      const owed = new Set();
      script.forEach(([which, act], n) => {
        const tab = tabs[which];
        const own = () => draftAt(tab.shelf.state, 'play/', 'a');
        const before = draftAt(shelfOn(store).state, 'play/', 'a')?.code;
        if (act === 'type') {
          owed.delete(tab.example().program.code);
          owed.add(`typed ${n}`);
          tab.edit('a', { code: `typed ${n}` });
        } else if (act === 'link') {
          tab.load('a', text('shared'), { id: `link-${n}`, shared: text('shared') });
          expect(draftAt(shelfOn(store).state, 'play/', 'a')?.code).toBe(before);
        } else if (act === 'restore')
          tab.replace('a', allDrafts(tab.shelf.state).find(({ slot }) => slot) ?? text('given'));
        else if (act === 'reset') tab.reset('a');
        else if (act === 'undo') tab.undoReplace('a');
        else if (act === 'own') tab.load('a', own() ?? text('start'));
        else if (act === 'hear') tab.shelf.sync();
        else tabs[which] = openTab(store);
        expect(storedCode(store)).toEqual(expect.arrayContaining([...owed]));
      });
    }),
    { seed: 7, numRuns: 200 },
  );
});
