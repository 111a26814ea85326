import type * as Codec from '../../share/link';
import type { SharedExample } from '../../share/link';
import { sameProgram } from '../example/run';
import type { ExampleState } from '../example/workbench';
import { lessonPath, PLAY_PATH, rootOf, type Page } from '../page/page';

export function loadCodec(): Promise<typeof Codec> {
  return import('../../share/link').catch(() => {
    throw new Error('Part of the site could not be loaded. Check your connection.');
  });
}

/** A run from before an edit is left out: it is not what the shared code does. */
export function describeExample(
  page: Page,
  id: string,
  { program, run, detail }: ExampleState,
  stepping: boolean,
): SharedExample {
  const current = run !== null && sameProgram(run.program, program);
  return {
    code: program.code,
    mode: program.mode,
    ...(program.schedule && { schedule: program.schedule }),
    ...(page.kind === 'lesson' && { from: { lesson: page.lesson.id, example: id } }),
    ...(current &&
      (stepping ? { step: { index: run.step }, ...(detail && { detail }) } : { run: true })),
  };
}

/** Code from a lesson opens in that lesson, and any other in the playground. */
export async function linkTo(shared: SharedExample, page: Page): Promise<string> {
  const fragment = await (await loadCodec()).encodeLink(shared);
  const path = shared.from ? lessonPath(shared.from.lesson) : PLAY_PATH;
  return new URL(rootOf(page) + path + fragment, location.href).href;
}
