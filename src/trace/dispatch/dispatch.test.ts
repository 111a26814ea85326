import { expect, test } from 'vitest';
import { eventsOf, traced } from '../traced.test-support';

const SHAPES = `(derive ::square ::rect) (derive ::square ::rhomb) (derive ::tile ::square)
  (defmulti area identity) (defmethod area ::rect [_] 1)\n`;
const RHOMB = '(defmethod area ::rhomb [_] 2)';
const PROTOCOL = `(defprotocol P (say [x])) (defrecord R [] P (say [_] 1))
  (extend-protocol P Object (say [_] 2) Number (say [_] 3) String (say [_] 4))\n`;

test.each([
  [`${SHAPES}(area ::rect)`, 'exactly that value', ['rect: equal, runs']],
  [`${SHAPES}(area ::square)`, 'it isa? :user/rect', ['rect: matches by isa?, runs']],
  [
    `${SHAPES}(defmethod area ::square [_] 3) (area ::tile)`,
    'more specific than :user/rect',
    ['rect: matches by isa?, less specific', 'square: matches by isa?, runs'],
  ],
  [
    `${SHAPES}${RHOMB} (prefer-method area ::rhomb ::rect) (area ::square)`,
    ':user/rhomb wins over :user/rect',
    ['rect: matches by isa?, loses', 'rhomb: matches by isa?, preferred: runs'],
  ],
  [
    `${SHAPES}${RHOMB} (area ::square)`,
    'neither is more specific',
    ['rect: matches by isa?, tied', 'rhomb: matches by isa?, tied'],
  ],
  [
    `${SHAPES}(defmethod area :default [_] 0) (area [1])`,
    'the one for :default runs',
    ['rect: no match, ', ':default: the fallback, runs'],
  ],
  [`${SHAPES}(area nil)`, 'there is no default', ['rect: no match, ']],
  [
    `${PROTOCOL}(say 1)`,
    'was extended to is Number',
    [
      'Number: a type above it, runs',
      'Object: a type above it, less specific',
      'String: no match, ',
    ],
  ],
  [
    `${PROTOCOL}(say nil)`,
    'has not been extended',
    ['Number: no match, ', 'Object: no match, ', 'String: no match, '],
  ],
])('case %#: the choice is explained', async (code, words, methods) => {
  const { dispatch } = (await traced(code)).at(words);
  const rows = dispatch.methods.map(
    ({ key, relation, verdict }) => `${key.replace(':user/', '')}: ${relation}, ${verdict}`,
  );
  expect(rows).toEqual(methods);
});

test('every call has one step, cached or not, and get-method has none', async () => {
  const { trace } = await traced(`${SHAPES}(defmethod area [1] [_] (Thread/sleep 1))
    (dotimes [_ 2] (area ::rect) (area [1])) (get-method area ::rect)`);
  expect(eventsOf(trace, 'dispatch').map(({ value }) => value)).toEqual([
    ':user/rect',
    '[1]',
    ':user/rect',
    '[1]',
  ]);
});

test("print-method is shown only when it picks a method of the user's", async () => {
  const { trace } = await traced(`(deftype T [])
    (defmethod print-method T [_ out] (Thread/sleep 1) (.write out "t")) (prn [1 (T.) :a])`);
  expect(eventsOf(trace, 'dispatch').map(({ value }) => value)).toEqual(['user.T']);
});
