import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { EMPTY_MAP, pairsOf } from './array-map';
import { compare, equiv, hash } from './equality';
import { EMPTY_HASH_MAP } from './hash-map';
import { HashTable } from './java/hash-table';
import { JavaList } from './java/list';
import { PriorityQueue } from './java/priority-queue';
import { EMPTY_QUEUE } from './queue';
import { insert, remove } from './red-black-tree';
import { toArray } from './seq';
import { sortItems } from './sort';
import { SortedMap } from './sorted';
import { subvector } from './subvector';
import { TransientVector } from './transient-vector';
import { EMPTY_VECTOR, vectorOf } from './vector';

const holds = (...parts) => fc.assert(fc.property(...parts), { seed: 20250101, numRuns: 60 });
const series = (item, maxLength = 200) => fc.array(item, { maxLength, size: 'max' });
const ascending = (a, b) => a - b;

describe('vectors', () => {
  // Sizes at which the trie gains or loses a leaf or a level.
  const size = fc.constantFrom(0, 31, 64, 1024, 1056, 1088);
  const edits = series(fc.tuple(fc.constantFrom('conj', 'pop', 'assoc'), fc.nat(), fc.nat(40)), 12);
  const upTo = (length) => Array.from({ length }, (_, i) => i);

  function edit(model, [kind, at, times], act) {
    for (let i = 0; i < times; i++) {
      if (kind === 'conj') act.conj(model[model.push(-i - 1) - 1]);
      else if (model.length === 0) return;
      else if (kind === 'pop') act.pop(model.pop());
      else act.assoc((at + i) % model.length, (model[(at + i) % model.length] = at));
    }
  }

  test('behave like arrays, and every earlier version stays as it was', () => {
    holds(size, fc.boolean(), edits, (length, windowed, steps) => {
      const model = upTo(length);
      let vector = windowed
        ? subvector(vectorOf([-1, ...model, -1]), 1, length + 1)
        : vectorOf([...model]);
      const versions = steps.map((step) => {
        edit(model, step, {
          conj: (item) => (vector = vector.conj(item)),
          pop: () => (vector = vector.pop()),
          assoc: (index, item) => (vector = vector.assoc(index, item)),
        });
        return [vector, model.join()];
      });
      for (const [version, items] of versions) expect(toArray(version).join()).toBe(items);
    });
  });

  test('as transients, end up the same and leave their source alone', () => {
    holds(size, edits, (length, steps) => {
      const model = upTo(length);
      let source = vectorOf([...model]);
      for (const step of steps) {
        const before = model.join();
        const transient = new TransientVector(source);
        for (const part of [step, ...steps.slice(0, 3)]) {
          edit(model, part, {
            conj: (item) => transient.add(item),
            pop: () => transient.removeLast(),
            assoc: (index, item) => transient.put(index, item),
          });
        }
        expect(toArray(source).join()).toBe(before);
        source = transient.persistent();
        expect(toArray(source).join()).toBe(model.join());
      }
    });
  });
});

describe('maps', () => {
  // The strings of one length have one hash.
  const colliding = fc.constantFrom('Aa', 'BB', 'AaAa', 'AaBB', 'BBAa', 'BBBB', null);
  const anyKey = fc.oneof(fc.nat(60), colliding);
  /** A key with a value to put under it, or with none to remove it. */
  const edits = (key) => series(fc.tuple(key, fc.option(fc.nat(3), { freq: 3 })));
  const modelOf = (steps) => {
    const model = new Map();
    for (const [key, value] of steps) {
      if (value === null) model.delete(key);
      else model.set(key, value);
    }
    return model;
  };
  const edited = (map, steps) =>
    steps.reduce((m, [key, value]) => (value === null ? m.dissoc(key) : m.assoc(key, value)), map);
  const entries = (map) => toArray(map).map(({ key, value }) => [key, value]);

  function expectSame(map, model, steps) {
    expect(map.count()).toBe(model.size);
    expect(steps.filter(([key]) => map.lookup(key, undefined) !== model.get(key))).toEqual([]);
  }

  test.each([
    ['array', EMPTY_MAP],
    ['hash', EMPTY_HASH_MAP],
  ])('%s maps hold what a Map does, also through a transient', (_kind, empty) => {
    holds(edits(anyKey), edits(anyKey), (early, late) => {
      const source = edited(empty, early);
      const result = late
        .reduce((m, [k, v]) => (v === null ? m.remove(k) : m.put(k, v)), source.asTransient())
        .persistent();
      const all = [...early, ...late];
      expectSame(source, modelOf(early), all);
      expect(entries(result).sort().join(' ')).toBe([...modelOf(all)].sort().join(' '));
      expectSame(result, modelOf(all), all);
    });
  });

  test('of every kind are equal and hash alike when their entries are the same', () => {
    holds(edits(fc.nat(30)), (steps) => {
      const maps = [EMPTY_MAP, EMPTY_HASH_MAP, SortedMap.by(null)].map((m) => edited(m, steps));
      for (const a of maps) {
        for (const b of maps) {
          expect([equiv(a, b), equiv(a, b.assoc(0, 9)), hash(a)]).toEqual([true, false, hash(b)]);
        }
      }
    });
  });

  test('sorted ones can be walked either way from any key', () => {
    holds(edits(fc.nat(60)), fc.nat(60), (steps, start) => {
      const map = edited(SortedMap.by(null), steps);
      const sorted = [...modelOf(steps)].sort(([a], [b]) => a - b);
      expect(pairsOf(map)).toEqual(sorted.flat());
      expect(entries(map.walk(true, start))).toEqual(sorted.filter(([key]) => key >= start));
      expect(entries(map.walk(false, start))).toEqual(
        sorted.filter(([key]) => key <= start).reverse(),
      );
    });
  });

  test('the red-black tree stays balanced', () => {
    const blackHeight = (tree) => {
      if (tree === null) return 0;
      const height = blackHeight(tree.left);
      if (height !== blackHeight(tree.right)) throw new Error('uneven');
      if (tree.red && (tree.left?.red || tree.right?.red)) throw new Error('two reds in a row');
      return height + (tree.red ? 0 : 1);
    };
    holds(edits(fc.nat(60)), (steps) => {
      let [tree, tallest] = [null, 0];
      for (const [key, value] of steps) {
        tree =
          value === null ? remove(tree, key, compare) : insert(tree, { key, value }, compare).root;
        tallest = Math.max(tallest, blackHeight(tree));
      }
      expect(tallest).toBeLessThanOrEqual(Math.log2(62));
    });
  });

  test('a LinkedHashMap holds what a Map does, in the same order', () => {
    holds(edits(anyKey), (steps) => {
      const table = new HashTable('java.util.LinkedHashMap');
      for (const [key, value] of steps) {
        if (value === null) table.remove(key);
        else table.put(key, value);
      }
      expect(table.toArray().map(({ key, value }) => [key, value])).toEqual([...modelOf(steps)]);
      expectSame(table, modelOf(steps), steps);
    });
  });
});

describe('queues', () => {
  /** An item to add, or null to take one. */
  const edits = series(fc.option(fc.nat(50), { freq: 3 }));

  test('a persistent one gives its items in the order they came', () => {
    holds(edits, (steps) => {
      const model = [];
      let queue = EMPTY_QUEUE;
      for (const item of steps) {
        if (item === null) expect(queue.peek()).toBe(model.shift() ?? null);
        else model.push(item);
        queue = item === null ? queue.pop() : queue.conj(item);
      }
      expect(
        equiv(
          queue,
          model.reduce((v, item) => v.conj(item), EMPTY_VECTOR),
        ),
      ).toBe(true);
    });
  });

  test('an ArrayDeque behaves like an array at both ends and in the middle', () => {
    const place = fc.constantFrom(0, 0, 0.5, 1);
    holds(series(fc.tuple(place, fc.option(fc.nat(), { freq: 2 }))), (steps) => {
      const model = [];
      const deque = new JavaList('java.util.ArrayDeque', []);
      for (const [where, item] of steps) {
        const [removed, added] = item === null ? [1, []] : [0, [item]];
        if (removed > model.length) continue;
        const index = Math.floor(where * (model.length - removed));
        model.splice(index, removed, ...added);
        deque.splice(index, removed, added);
      }
      expect(deque.toArray()).toEqual(model);
    });
  });

  test('a PriorityQueue gives the least first', () => {
    holds(series(fc.nat(50), 20), edits, (start, steps) => {
      const model = [...start];
      const queue = PriorityQueue.of(null, [...start]);
      for (const item of steps) {
        if (item !== null) queue.add(model[model.push(item) - 1]);
        else if (model.length > 0) {
          expect(queue.at(0)).toBe(model.sort(ascending).shift());
          queue.remove(queue.at(0));
        }
      }
      expect(queue.toArray().sort(ascending)).toEqual(model.sort(ascending));
    });
  });
});

test('sorting is stable, whatever runs the items come in', () => {
  const run = fc.tuple(series(fc.nat(99), 80), fc.constantFrom(-1, 0, 1));
  holds(series(run, 12), (runs) => {
    const keys = runs.flatMap(([items, way]) => [...items].sort((a, b) => way * (a - b)));
    const places = keys.map((_, i) => i);
    const byKey = (a, b) => keys[a] - keys[b];
    expect(sortItems([...places], byKey)).toEqual(places.sort(byKey));
  });
});
