/** Tells when a value of the wrong type would have been right in another place of the same call. */
import { code, say } from '../sentence';
import type { CauseOf, Need, ValueType } from './cause';
import type { Explanation, Scene } from './explanation';
import { operatorOf, quote, threadedBy, type Form } from './outline';

type Role = Need | 'key' | 'item';

/** What the first two arguments of some functions are. */
const ORDERS = new Map(
  (
    [
      [
        'function',
        'collection',
        'map mapv mapcat map-indexed filter filterv remove keep reduce apply some every? sort-by group-by take-while drop-while partition-by run!',
      ],
      [
        'number',
        'collection',
        'take drop take-last drop-last take-nth partition partition-all split-at',
      ],
      ['collection', 'number', 'nth subvec'],
      ['collection', 'item', 'conj'],
      ['item', 'collection', 'cons'],
      ['collection', 'key', 'contains? dissoc'],
      ['atom', 'function', 'swap!'],
      ['string', 'regex', 'split'],
      ['regex', 'string', 're-find re-seq re-matches'],
      ['string', 'number', 'subs'],
    ] as const
  ).flatMap(([first, second, names]) =>
    names.split(' ').map((name) => [name, [first, second] as readonly Role[]] as const),
  ),
);

const LAZY = /^(map|mapcat|map-indexed|filter|remove|keep|take|drop|partition)(-while|-all|-by)?$/;

const FITS: Record<Role, RegExp> = {
  function: /function|keyword/,
  number: /number/,
  collection: /vector|map|set|sequence/,
  reference: /reference/,
  atom: /reference/,
  string: /string/,
  regex: /regex/,
  key: /keyword|string|number/,
  item: /./,
};

const LITERALS: readonly (readonly [RegExp, ValueType])[] = [
  [/^(#\(|\((fn|partial|comp)\s)/, 'function'],
  [/^('\(|\(range[\s)])/, 'sequence'],
  [/^\[/, 'vector'],
  [/^\{/, 'map'],
  [/^#\{/, 'set'],
  [/^#"/, 'regex'],
  [/^"/, 'string'],
  [/^:/, 'keyword'],
  [/^-?\d/, 'number'],
];

/** The type of a form's value, where its text gives that away. */
export function writtenType({ text }: Form): ValueType | undefined {
  return LITERALS.find(([start]) => start.test(text))?.[1];
}

function swappedIn(
  call: Form,
  { value, need }: CauseOf<'wrong-type'>,
  blamed: boolean,
): Explanation | null {
  const operator = operatorOf(call) ?? '';
  const roles = ORDERS.get(operator.replace(/^.+\//, ''));
  const wanted = roles?.indexOf(need!) ?? -1;
  if (!roles || wanted < 0 || !FITS[roles[1 - wanted]].test(value.type)) return null;

  const thread = threadedBy(call);
  const last = thread?.endsWith('>>');
  const written: (Form | null)[] = call.items.slice(1);
  const operands = thread === null ? written : last ? [...written, null] : [null, ...written];
  if (operands.length !== 2) return null;
  const [culprit, other] = [operands[wanted], operands[1 - wanted]];
  const [culpritType, otherType] = [culprit && writtenType(culprit), other && writtenType(other)];
  if (culpritType && culpritType !== value.type) return null;
  if (otherType && !FITS[need!].test(otherType)) return null;
  // A function's own name is as good as a literal.
  const evident = culpritType || value.text === `#fn ${culprit?.text}`;
  if (!(evident || (blamed && otherType))) return null;

  const order = say`${code(operator)} takes the ${roles[0]} first and the ${roles[1]} second`;
  return thread === null
    ? {
        text: say`The arguments of ${quote(call.text)} on line ${call.line} seem to be the wrong way round: ${order}.`,
        cure: say`write ${quote(`(${operator} ${operands[1]!.text} ${operands[0]!.text})`)}.`,
      }
    : {
        text: say`${code(thread)} passes its value to ${quote(call.text)} as the ${last ? 'last' : 'first'} argument, but ${order}.`,
        cure: say`use ${code(last ? thread.slice(0, -1) : `${thread}>`)} for this step, which passes the value ${last ? 'first' : 'last'}.`,
      };
}

export function swapped(cause: CauseOf<'wrong-type'>, { form, forms }: Scene): Explanation | null {
  const here = form && swappedIn(form, cause, true);
  if (here) return here;
  // A lazy seq fails where it is realized, which may be far from the call that made it.
  const end = form ? form.from + form.text.length : 0;
  for (const call of forms) {
    const inside = form !== null && call.from >= form.from;
    const found =
      call.from < end && LAZY.test(operatorOf(call) ?? '') && swappedIn(call, cause, inside);
    if (found) return found;
  }
  return null;
}
