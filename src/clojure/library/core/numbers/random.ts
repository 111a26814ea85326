import type { Value } from '../../../data/value';
import { multiply } from '../../../numbers/arithmetic';
import { Double } from '../../../numbers/boxed';
import { intCast } from '../../../numbers/casts';
import { sharedRandom } from '../../../numbers/random';
import { native, PURE } from '../../../runtime/native';

const below = (n: Value = 1): Value => multiply(n, new Double(sharedRandom().nextDouble()));

export const RANDOM = [
  native(
    'rand',
    '[] [n]',
    'A double from 0 up to n, or 1. Every run draws the same series.',
    below,
    PURE,
  ),
  native(
    'rand-int',
    '[n]',
    'An integer from 0 up to n. Every run draws the same series.',
    (n) => intCast(below(n)),
    PURE,
  ),
];
