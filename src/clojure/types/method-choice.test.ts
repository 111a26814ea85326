import { describe, expect, test } from 'vitest';
import { printed } from '../print/printer';
import { detachedContext } from '../reader/context';
import { readString } from '../reader/reader';
import { chooseMethod, type DispatchRules } from './method-choice';

const read = (text: string) => readString(text, detachedContext());

/** A duck is a bird and a swimmer, and a bird is an animal. */
function choose(value: string, methods: string, preferences = '{}') {
  const rules = {
    methods: read(methods),
    preferences: read(preferences),
    fallback: read(':default'),
    hierarchy: read(`{:parents {:duck #{:bird :swimmer}, :bird #{:animal}}
                      :ancestors {:duck #{:bird :swimmer :animal}, :bird #{:animal}}}`),
  } as DispatchRules;
  const choice = chooseMethod(rules, read(value));
  const candidates = choice.candidates.map((key) => printed(key)).join(' ');
  return [choice.outcome, candidates, 'method' in choice ? choice.method : null];
}

describe('the choice of a method says why it fell as it did', () => {
  test('one method matches', () => {
    expect(choose(':duck', '{:bird 1, :fish 2}')).toEqual(['only-match', ':bird', 1]);
  });

  test('a child beats its ancestor', () => {
    expect(choose(':duck', '{:animal 1, :bird 2}')).toEqual(['most-specific', ':animal :bird', 2]);
  });

  test('unrelated matches are rivals', () => {
    expect(choose(':duck', '{:bird 1, :swimmer 2}')).toEqual(['ambiguous', ':bird :swimmer', null]);
  });

  test('a preference for an ancestor settles a tie', () => {
    expect(choose(':duck', '{:swimmer 1, :bird 2}', '{:animal #{:swimmer}}')).toEqual([
      'preferred',
      ':swimmer :bird',
      2,
    ]);
  });

  test('the default is for when nothing matches', () => {
    expect(choose(':fish', '{:bird 1, :default 2}')).toEqual(['default', '', 2]);
    expect(choose(':fish', '{:bird 1}')).toEqual(['no-match', '', null]);
  });
});
