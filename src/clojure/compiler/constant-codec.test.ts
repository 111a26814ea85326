import { expect, test } from 'vitest';
import { vector } from '../data/vector';
import { javaClass } from '../host/java-class';
import { encodeConstant } from './constant-codec';

test('a class is a constant by itself, but is refused inside a collection', () => {
  const type = javaClass('java.lang.String');
  expect(encodeConstant(type)).toBe('#class java.lang.String');
  expect(() => encodeConstant(vector(1, vector(type)))).toThrow(
    expect.objectContaining({ message: expect.stringContaining('java.lang.String cannot be') }),
  );
});
