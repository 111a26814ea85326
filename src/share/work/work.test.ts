import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import storage from '../fixtures/storage-v1.json';
import { memoryStore, PREFIX, shelfOn } from './memory-store.test-support';
import { progressOf } from './progress';
import { fingerprint, nameOf } from './record';
import { allDrafts, asVersion, draftAt } from './versions';
import { exportWork, importWork } from './work-file';

const FILE = readFileSync(new URL('../fixtures/work-v1.json', import.meta.url));
const { records } = JSON.parse(String(FILE));
const [DRAFT] = records;
const KEY = PREFIX + nameOf(DRAFT);
const fileOf = (change) =>
  Buffer.from(JSON.stringify({ format: 'realized-work', version: 1, records: [], ...change }));

test('storage and files of version 1 open whole', () => {
  const store = memoryStore(storage);
  const imported = shelfOn();
  expect(importWork(imported, FILE)).toEqual({ drafts: 4, versions: 2, progress: 3, unread: 1 });
  for (const { state } of [shelfOn(store), imported]) {
    expect(state.records.size).toBe(9);
    expect(draftAt(state, 'play/', 'program')).toMatchObject({
      code: '(println "größe λ 🙂")\n',
      mode: 'script',
      schedule: 'r-7',
    });
    expect(progressOf(state, 'lessons/chunking/')).toEqual({ done: true, finished: 2, total: 2 });
  }
  expect(Object.fromEntries(store.items)).toEqual(storage);
  expect(fingerprint('a')).toBe((0xe40c292c).toString(36));
});

test.each([
  '',
  'null',
  '[]',
  '"text"',
  '{"version":1',
  '{"version":0}',
  ...[
    { code: 1 },
    { mode: 'x' },
    { schedule: 'x' },
    { time: null },
    { origin: 'x' },
    { example: 'other' },
  ].map((change) => JSON.stringify({ ...DRAFT, ...change })),
])('damage costs one record, whose text is kept: %s', (text) => {
  const store = memoryStore({ ...storage, [KEY]: text });
  expect(shelfOn(store).state.foundDamage).toBe(true);
  const { state } = shelfOn(store);
  expect([state.foundDamage, state.records.size, ...state.damaged.values()]).toEqual([
    false,
    8,
    text,
  ]);
});

test('damage that there is no room to move is not written over', () => {
  const store = Object.assign(memoryStore({ [KEY]: 'x'.repeat(300) }), { room: 400 });
  const shelf = shelfOn(store);
  shelf.put(DRAFT);
  expect(store.getItem(KEY)).toBe('x'.repeat(300));
  expect(shelf.state.unsaved.size).toBe(1);
});

test('a draft is not removed before its copy is stored', () => {
  const store = Object.assign(memoryStore({ [KEY]: storage[KEY] }), { room: 250 });
  const shelf = shelfOn(store);
  shelf.put(asVersion(shelf.state, DRAFT));
  shelf.remove(nameOf(DRAFT));
  expect([...store.items.keys()]).toEqual([KEY]);
  store.room = Infinity;
  shelf.sync();
  expect(allDrafts(shelfOn(store).state)).toEqual([{ ...DRAFT, slot: expect.stringMatching(/./) }]);
});

test('an import merges, and a second one adds nothing', () => {
  const shelf = shelfOn();
  shelf.put({ ...DRAFT, code: 'mine' }, { ...records.at(-1), done: false });
  importWork(shelf, FILE);
  expect(draftAt(shelf.state, 'play/', 'program').code).toBe('mine');
  expect(allDrafts(shelf.state).map(({ code }) => code)).toContain(DRAFT.code);
  expect(progressOf(shelf.state, 'lessons/chunking/').done).toBe(true);
  for (const again of [FILE, Buffer.from(exportWork(shelf.state))]) {
    expect(importWork(shelf, again)).toEqual({ drafts: 0, versions: 0, progress: 0, unread: 0 });
  }
});

test('an import reads UTF-16, carries unknown fields along, and sets a bad record aside', () => {
  const shelf = shelfOn();
  const text = `\uFEFF${fileOf({ records: [{ ...DRAFT, extra: 1 }, { code: 'odd' }] })}`;
  importWork(shelf, Buffer.from(text, 'utf16le'));
  expect(JSON.parse(exportWork(shelf.state))).toMatchObject({
    records: [{ ...DRAFT, extra: 1 }],
    unread: ['{"code":"odd"}'],
  });
});

test.each([
  [fileOf({ version: 2, records }), /newer version/],
  [fileOf({ format: 'other', records }), /not an export/],
  [FILE.subarray(0, 600), /cut short/],
  [Buffer.from('{\n"größe"}', 'latin1'), /Line 2.*UTF-8/],
])('a file that cannot be read changes nothing (%#)', (bytes, message) => {
  const store = memoryStore();
  expect(() => importWork(shelfOn(store), bytes)).toThrow(message);
  expect(store.length).toBe(0);
});

test('a lesson is done when an import brings the rest of it', () => {
  const [answer, solved, lesson] = records.slice(-3);
  const shelf = shelfOn();
  shelf.put(answer, { ...lesson, done: false });
  importWork(shelf, fileOf({ records: [solved, { ...lesson, done: false }] }));
  expect(progressOf(shelf.state, lesson.page).done).toBe(true);
});
