/** The boxes that `compiler/boxing.ts` puts in. */
import { Char } from '../../../data/char';
import { asString } from '../../../data/throwable';
import { Obj, type Value } from '../../../data/value';
import { classOf } from '../../../host/class-of';
import { callMethod } from '../../../host/class-table';
import type { JavaClass } from '../../../host/java-class';
import { subtract } from '../../../numbers/arithmetic';
import { boxInt, Double, isLong } from '../../../numbers/boxed';
import { Overflow, type Operations } from '../../../numbers/tower';
import { native, PURE_INLINE, type Native } from '../../../runtime/native';

/** A method of a program's own type returns what it likes, and a file's length is a long. */
function callIntMethod([name, target, ...args]: Value[]): Value {
  const result = callMethod(asString(name), target, args);
  const { members, name: type } = classOf(target!);
  return members !== null || type === 'java.io.File' ? result : boxInt(result);
}

/** Stands for a value in a test of identity, which it fails. */
class Apart extends Obj {
  constructor(private readonly value: NonNullable<Value>) {
    super();
  }

  get javaClass(): JavaClass {
    return classOf(this.value);
  }

  override printTo(printer: { print(value: Value): void }): void {
    printer.print(this.value);
  }
}

/** The JVM shares the boxes of the longs from -128 to 127, and of the ASCII characters. */
function isShared(value: Value): boolean {
  if (value instanceof Char) return value.code < 128;
  if (isLong(value)) return value >= -128 && value < 128;
  return typeof value !== 'string' && !(value instanceof Double);
}

function subtraction(name: string, longs: Operations): Native {
  const exact = (x: Value, y: Value): Value =>
    typeof y === 'bigint' && isLong(x) ? longs.add(x, -y) : subtract(x, y, longs);
  return native(name, '[x y]', 'Subtracts y, whose negation need not fit.', exact, PURE_INLINE);
}

export const BOXING = [
  native('box-int', '[n]', 'A primitive int as an Integer.', boxInt, PURE_INLINE),
  native('call-int-method', '[name target & args]', 'Calls a Java method that returns an int.', {
    rest: callIntMethod,
  }),
  native(
    'box-apart',
    '[x constructed?]',
    'What is identical to nothing, unless the JVM shares the box of x.',
    (x, constructed) => (x !== null && (constructed || !isShared(x)) ? new Apart(x) : x),
    PURE_INLINE,
  ),
  subtraction('primitive-subtract', Overflow.throws),
  subtraction("primitive-subtract'", Overflow.promotes),
];
