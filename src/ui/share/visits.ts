import type { StoreApi } from 'zustand';
import type { SharedExample } from '../../share/link';
import { draftAt } from '../../share/work/versions';
import type { Workbench } from '../example/workbench';
import { withText } from '../example/workbench-edits';
import { shelf } from '../saved/use-shelf';

/** A visit's id is kept in its history entry: a reload finds its edits, and a new click does not. */
function currentVisit(): string | undefined {
  return (history.state as { visit?: string } | null)?.visit;
}

/** Shows a link's code in example `id` of `page`, in place of the draft but not over it. */
export function beginVisit(bench: Workbench, page: string, id: string, link: SharedExample): void {
  const { code, mode, schedule } = withText(link, link);
  const visit = {
    id: currentVisit() ?? `link-${Math.random().toString(36).slice(2)}`,
    shared: { code, mode, schedule },
  };
  endVisits(bench, page);
  history.replaceState({ visit: visit.id }, '');
  const edited = draftAt(shelf.state, page, id, visit.id);
  bench.load(id, edited ?? visit.shared, visit);
  bench.guess(id, 'skipped');
  if (edited) return;
  if (link.step) {
    bench.setDetail(id, link.detail ?? false);
    bench.stepThrough(id, link.step.index);
  } else if (link.run) bench.run(id);
}

/** Puts the learner's own code back wherever an earlier link's is shown. */
export function endVisits({ examples, load }: Workbench, page: string): void {
  for (const [id, { visit, original }] of examples) {
    if (visit && visit.id !== currentVisit()) load(id, draftAt(shelf.state, page, id) ?? original);
  }
}

/** Takes a link out of the address bar when its visit ends, so that a reload shows the draft. */
export function dropEndedLinks(store: StoreApi<Workbench>): () => void {
  return store.subscribe(({ examples }, previous) => {
    for (const [id, { visit, touched }] of examples) {
      const before = previous.examples.get(id)!.visit;
      if (visit || !before || before.id !== currentVisit()) continue;
      // After "Return to my draft", the browser's Back leads to the link again.
      history[touched ? 'replaceState' : 'pushState'](
        null,
        '',
        location.pathname + location.search,
      );
    }
  });
}
