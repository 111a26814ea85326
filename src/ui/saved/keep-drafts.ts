import type { StoreApi } from 'zustand/vanilla';
import { fingerprint, nameFor, nameOf, VERSION, type Draft } from '../../share/work/record';
import type { Shelf } from '../../share/work/shelf';
import { asVersion, draftAt, sameText } from '../../share/work/versions';
import type { ExampleState, Workbench } from '../example/workbench';

/**
 * Opens each example of `page` with its draft, and from then on stores every edit within the action
 * that makes it. Returns what ends that.
 */
export function keepDrafts(bench: StoreApi<Workbench>, shelf: Shelf, page: string): () => void {
  /** The draft that each editor's text grew from. Any other in its place is another tab's. */
  const known = new Map<string, Draft | undefined>();
  /** Text that was typed in this tab and has no copy but the draft. */
  const typed = new Set<string>();
  let saving = false;

  /** An editor follows the stored draft until it is typed in. Then it keeps its text, in a version. */
  function follow(): void {
    if (saving) return;
    const { examples, load, guess } = bench.getState();
    for (const [id, { program, original, visit, touched }] of examples) {
      const [stored, mine] = [draftAt(shelf.state, page, id), known.get(id)];
      if (visit || sameText(stored, mine)) continue;
      if (!touched || sameText(program, original)) {
        known.set(id, stored);
        load(id, stored ?? original);
        if (stored) guess(id, 'skipped');
      } else if (typed.delete(id) && mine) shelf.put(asVersion(shelf.state, mine, 'tab'));
    }
  }

  function save(id: string, now: ExampleState, before: ExampleState): void {
    shelf.sync();
    const { program, original, replaced, visit } = now;
    const own = draftAt(shelf.state, page, id);
    const draft = (text: typeof program, change?: Partial<Draft>): Draft => ({
      version: VERSION,
      kind: 'draft',
      page,
      example: id,
      slot: '',
      code: text.code,
      mode: text.mode,
      schedule: text.schedule,
      base: (!replaced && own?.base) || fingerprint(original.code),
      origin: replaced ? 'given' : 'typed',
      time: Date.now(),
      ...change,
    });

    // Edits to shared code stay apart from a draft. Where there is none, they become the draft.
    const fork = visit && draftAt(shelf.state, page, id, visit.id);
    const apart = visit && (fork || (own && !sameText(own, visit.shared)));
    const old = apart ? fork : own;
    const wanted = old && old.origin !== 'given' && old.code !== original.code;
    if (old && !visit && !sameText(old, known.get(id))) {
      if (!sameText(old, program)) shelf.put(asVersion(shelf.state, old, 'tab'));
    } else if (replaced && wanted) shelf.put(asVersion(shelf.state, old));

    const next = draft(program, apart ? { slot: visit.id, origin: 'link' } : {});
    const untouched = sameText(program, original) || (apart && sameText(program, visit.shared));
    if (untouched) shelf.remove(nameFor('draft', page, id, next.slot));
    else shelf.put(next);

    if (!replaced && before.replaced && sameText(before.replaced, program) && !untouched) {
      // Undone: the copy that was kept is the draft again.
      shelf.remove(nameOf(asVersion(shelf.state, next)));
    }
    if (apart) return;
    known.set(id, untouched ? undefined : next);
    if (replaced) typed.delete(id);
    else typed.add(id);
    if (visit) bench.getState().endVisit(id);
  }

  const stopSaving = bench.subscribe(({ examples }, previous) => {
    for (const [id, now] of examples) {
      const before = previous.examples.get(id)!;
      if (!now.touched) {
        if (now.program === before.program) continue;
        known.set(id, draftAt(shelf.state, page, id));
        typed.delete(id);
      } else if (!sameText(now.program, before.program)) {
        saving = true;
        save(id, now, before);
        saving = false;
      }
    }
  });
  const stopFollowing = shelf.subscribe(follow);
  follow();
  return () => {
    stopSaving();
    stopFollowing();
  };
}
