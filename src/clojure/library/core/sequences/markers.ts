import type { Fn } from '../../../data/value';
import { native, PURE_INLINE, type Native } from '../../../runtime/native';

/** Unlike a keyword, which a macro's expansion would show, a marker is in no program's data. */
function marker(name: string, meaning: string): Native {
  const value: Fn = () => null;
  return native(name, '[]', `The marker that ${meaning}.`, () => value, PURE_INLINE);
}

export const MARKERS = [
  marker('no-element', 'stands for an input that gives no element'),
  marker('no-more', 'ends a level of a for'),
];
