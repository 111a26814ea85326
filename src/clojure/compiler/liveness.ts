import type { Assign, Branch, Return, Statement } from './statements';

type Live = ReadonlySet<number>;
type Targets = ReadonlyMap<number, { readonly continue: Live; readonly break: Live }>;

const NOTHING: Live = new Set();

/**
 * Works out which locals each exit of `body` must save, and returns those that `body` reads before
 * it sets them. `cleared` are the captured locals of a lazy cell, whose last uses get marked.
 */
export function annotateLiveness(body: readonly Statement[], cleared: Live = NOTHING): Live {
  function reading(statement: Assign | Branch | Return, after: Set<number>): Set<number> {
    statement.clears = statement.uses.filter((id) => cleared.has(id) && !after.has(id));
    for (const id of statement.uses) after.add(id);
    return after;
  }

  /** A pass that is not `final` only finds what is live at the head of an enclosing loop. */
  function block(
    statements: readonly Statement[],
    after: Live,
    targets: Targets,
    final: boolean,
  ): Set<number> {
    let live = new Set(after);
    for (let i = statements.length - 1; i >= 0; i--) {
      const statement = statements[i];
      switch (statement.kind) {
        case 'assign':
          if (statement.target !== null) live.delete(statement.target);
          if (final && statement.exit?.suspends) statement.exit.live = [...live];
          live = reading(statement, live);
          break;
        case 'poll':
          if (final) statement.exit.live = [...live];
          break;
        case 'return':
          live = reading(statement, new Set());
          break;
        case 'continue':
        case 'break':
          live = new Set(targets.get(statement.label)![statement.kind]);
          break;
        case 'if': {
          const arms = [statement.then, statement.otherwise].flatMap((arm) => [
            ...block(arm, live, targets, final),
          ]);
          live = reading(statement, new Set(arms));
          break;
        }
        case 'loop': {
          const exit = live;
          const pass = (head: Live, last: boolean): Set<number> =>
            block(
              statement.body,
              NOTHING,
              new Map(targets).set(statement.label, { continue: head, break: exit }),
              last,
            );
          live = pass(NOTHING, false);
          if (final) pass(live, true);
        }
      }
    }
    return live;
  }

  return block(body, NOTHING, new Map(), true);
}
