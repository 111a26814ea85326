import { code, say, strong, type Sentence } from '../sentence';
import type { Harm, ScopeFace } from './events';

/** What came of running after `scope` had ended, as a sentence about "it", the work. */
export function harmDone(harm: Harm, scope: ScopeFace): Sentence {
  const label = code(scope.label);
  switch (harm.type) {
    case 'var':
      if (harm.name === '*out*') return say`So its printing did not go where the ${label} sent it.`;
      return harm.inside.startsWith('#') && !harm.inside.startsWith('#{')
        ? say`So it got the usual ${code(harm.name)}, not the one that the ${label} put in its place.`
        : say`So it saw ${code(harm.name)} as ${strong(harm.now)}, not ${strong(harm.inside)}.`;
    case 'closed':
      return say`So it used ${code(harm.name)} when that was already closed.`;
    case 'uncaught':
      return say`So the ${code('catch')} was no longer there when it threw ${strong(harm.error)}.`;
    case 'failed':
      return say`There it threw ${strong(harm.error)}.`;
    case 'ref':
      return say`So it used a ref outside that transaction.`;
    case 'cleaned':
      return say`So it read state that the ${code('finally')} had already changed.`;
    case 'after-cleanup':
      return scope.type === 'with-open'
        ? say`So its work came after ${code(scope.names[0])} was closed.`
        : say`So its effects came after the ${code('finally')} had run.`;
  }
}
