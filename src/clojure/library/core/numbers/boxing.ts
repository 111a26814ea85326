/** The boxes that `compiler/boxing.ts` puts in. */
import { Char } from '../../../data/char';
import { implementing } from '../../../data/equality';
import { Obj, type Value } from '../../../data/value';
import { classOf } from '../../../host/class-of';
import type { JavaClass } from '../../../host/java-class';
import { callWritten } from '../../../host/program-calls';
import { subtract, toIndex } from '../../../numbers/arithmetic';
import { boxInt, Double, isLong } from '../../../numbers/boxed';
import { Overflow, type Operations } from '../../../numbers/tower';
import { native, PURE_INLINE, type Native } from '../../../runtime/native';

/** A method of a program's own type returns what it likes, and a file's length is a long. */
function callIntMethod(call: Value[]): Value {
  const result = callWritten(call);
  const { members, name } = classOf(call[1]!);
  return members !== null || name === 'java.io.File' ? result : boxInt(result);
}

/** `(.remove target x)`. To a list here, a long is an index, and any other number is an item. */
function callRemove(target: Value, x: Value, isIndex: Value): Value {
  if (!implementing(target, 'java.util.List'))
    return callWritten(['remove', target, isIndex ? boxInt(x) : x]);
  if (isIndex) return callWritten(['remove', target, toIndex(x)]);
  const index = callWritten(['indexOf', target, x]);
  if (index !== -1) callWritten(['remove', target, index]);
  return index !== -1;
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
  native('call-remove', '[target x index?]', 'Calls the right remove.', callRemove),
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
