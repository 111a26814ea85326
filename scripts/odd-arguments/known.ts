/** The differences in value or class that are meant, or that stay for now. */
import type { Difference } from './comparing';

export interface Known {
  readonly reason: string;
  covers(difference: Difference): boolean;
}

function differsInLastDigit({ jvm, here }: Difference): boolean {
  const [theirs, ours] = [jvm, here].map((outcome) =>
    Number(/^(\S+) as Double$/.exec(outcome)?.[1]),
  );
  return theirs !== 0 && Math.abs(theirs - ours) <= Math.abs(theirs) * Number.EPSILON;
}

export const KNOWN: readonly Known[] = [
  {
    reason: 'Where the JVM boxes an int, the result here is a Long.',
    covers: ({ jvm, here }) => jvm.replace(/ as Integer$/, ' as Long') === here,
  },
  {
    reason:
      'The JVM subtracts boxed numbers by adding the negation, which fails for the least long and loses the sign of zero. Here all numbers subtract as its primitives do.',
    covers: ({ call }) =>
      /^\((-'?|unchecked-subtract) \S.* Long\/MIN_VALUE\)$/.test(call) || call === '(- -0.0 0)',
  },
  {
    reason: 'Longs have no identity.',
    covers: ({ call }) => call === '(identical? Long/MIN_VALUE Long/MIN_VALUE)',
  },
  {
    reason: "Math's transcendental functions can differ in the last digit.",
    covers: (difference) =>
      /^clojure\.math\/(a?(sin|cos|tan)[h2]?|exp|log|pow)/.test(difference.name) &&
      differsInLastDigit(difference),
  },
  {
    reason: "A printed exception has no frames of Java's.",
    covers: ({ jvm, here }) =>
      jvm.startsWith('#error') &&
      jvm.replace(/\\n +:at \[.*|\\n :trace.*/, '') === here.replace(/}]\\n :trace.*/, ''),
  },
];
