/** The odd arguments, as code. The more arguments a call takes, the fewer each is drawn from. */

const FOR_FOUR = ['nil', '2', '[1 2]', 'vector'];

const FOR_THREE = [...FOR_FOUR, '-1', '1.5', '"ab"', ':a', '{:a 1}'];

const FOR_TWO = [
  ...FOR_THREE,
  ...['true', '0', '##NaN', '1/2', '1.50M', 'Long/MIN_VALUE', '\\a', '#"a"', 'inc'],
  ...['[]', "'(1 2)", '#{1}', '(sorted-set 1 2)', '(int-array [1 2])', '(transient [1])'],
];

export const EVERY_ARGUMENT = [
  ...FOR_TWO,
  ...['false', '-0.0', '##Inf', '3N', '(float 2.5)', '(int 1)', 'Long/MAX_VALUE'],
  ...['""', '"12"', ':n/k', "'zz", "'n/s", 'String', '(->Point 1)'],
  ...['[[1 2] [3 4]]', '()', '{}', '#{}', '#{{:a 1}}', '(map inc [1])', '(range 3)'],
  ...['(sorted-map 1 2)', '(first {1 2})', '(conj clojure.lang.PersistentQueue/EMPTY 1)'],
  ...['(object-array [1 nil])', '(java.util.ArrayList. [1 2])', '(java.util.HashMap. {1 2})'],
  ...['(transient {1 2})', '(atom 1)', '(delay 1)', '(reduced 1)'],
];

/** By the number of arguments. */
export const PALETTES = [[], EVERY_ARGUMENT, FOR_TWO, FOR_THREE, FOR_FOUR];

/** Whether the argument is, or holds, an object whose hash is its address. */
export function hashesByAddress(argument: string): boolean {
  return /^(vector|inc|String|#"a")$|array |^\((transient|atom|delay|reduced) /.test(argument);
}
