import type { Text } from '../../share/work/versions';
import { DEFAULT_SCHEDULE } from '../../trace/schedule';
import type { Program } from '../../trace/transcript';
import { sameProgram } from './run';
import type { Bench, ExampleState, Workbench } from './workbench-state';

type Actions = Pick<Workbench, 'edit' | 'replace' | 'reset' | 'undoReplace' | 'load' | 'endVisit'>;

/** Changing an example's code. */
export function editActions({ listeners, get, example, update }: Bench): Actions {
  function startAfresh(id: string, text: Text, change: Partial<ExampleState>): void {
    if (get().busy === id) get().stop();
    if (get().stepping === id) get().closeTracer();
    listeners.delete(id);
    const program = withText(example(id).original, text);
    update(id, { program, run: null, search: null, checking: null, ...change });
  }

  return {
    reset: (id) => get().replace(id, example(id).original),
    load: (id, text, visit = null) =>
      startAfresh(id, text, { touched: false, replaced: null, visit }),
    endVisit: (id) => update(id, { visit: null }),

    edit(id, change) {
      const { program } = example(id);
      const next = { ...program, ...change };
      if (sameProgram(next, program)) return;
      // A list of picks is for one text and mode. A seed fits any.
      const keep = 'schedule' in change || !next.schedule?.startsWith('p');
      const schedule = keep ? next.schedule : undefined;
      update(id, { program: withText(next, { ...next, schedule }), touched: true, replaced: null });
    },

    replace(id, text) {
      const { program, replaced } = example(id);
      const same = sameProgram(withText(program, text), program);
      startAfresh(id, text, { touched: true, replaced: same ? replaced : program });
    },

    undoReplace(id) {
      const { replaced } = example(id);
      if (replaced) startAfresh(id, replaced, { replaced: null });
    },
  };
}

/** The editor keeps only \n, and ranges must count as it does. */
export function withText(program: Program, { code, mode, schedule }: Text): Program {
  const next = { ...program, code: code.replace(/\r\n?/g, '\n'), mode, schedule };
  if (!schedule || schedule === DEFAULT_SCHEDULE) delete next.schedule;
  return next;
}
