import { cast } from '../../../data/throwable';
import { MathContext, readContextFrom, UNLIMITED } from '../../../numbers/rounding';
import type { Library } from '../../../runtime/library-image';
import { runtime } from '../../../runtime/runtime';
import { ARITHMETIC } from './arithmetic';
import { BITS } from './bits';
import { BOXING } from './boxing';
import { COERCIONS } from './coercions';
import { PREDICATES } from './predicates';
import { PRIMITIVE_DOUBLES } from './primitive-doubles';
import { RANDOM } from './random';
import { UNCHECKED } from './unchecked';

readContextFrom(() =>
  cast(
    runtime().coreVar('*math-context*').deref() ?? UNLIMITED,
    MathContext,
    'java.math.MathContext',
  ),
);

export default {
  natives: [...ARITHMETIC, ...BITS, ...COERCIONS, ...PREDICATES, ...RANDOM, ...UNCHECKED],
  internals: [...BOXING, ...PRIMITIVE_DOUBLES],
  sources: ['precision.clj'],
} satisfies Library;
