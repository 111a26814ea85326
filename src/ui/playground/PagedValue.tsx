import { useRef, type ReactElement, type ReactNode } from 'react';
import { programPageKey, type Page } from '../../trace/prompt';
import type { ValueProps } from '../example/value-view';
import { cutsIn } from './forms';
import { cutName, pagingName } from './prompt-store';
import { Printed, Trouble } from './Said';
import { usePrompt } from './use-prompt';

/** A page that ran out of room has this many characters, and then a space before its cut. */
const FULL_PAGE = 10_000;

interface PagedValueProps {
  readonly page: Page;
  readonly era: number;
  readonly line?: number;
}

/** A value of the program's, in its output. */
export function ProgramValue({ entry: { text, cut, range } }: ValueProps): ReactElement {
  const era = usePrompt((prompt) => prompt.era);
  const page = { key: programPageKey(range.from), text, cuts: cutsIn(text, cut) };
  return <PagedValue page={page} era={era} line={range.line} />;
}

/** A value with a button at each cut, and under it what pressing those has printed. */
export function PagedValue({ page: first, era, line }: PagedValueProps): ReactElement {
  const paging = usePrompt(({ pagings }) => pagings[pagingName(era, first.key)]);
  const live = usePrompt((prompt) => prompt.era === era);
  const busy = usePrompt((prompt) => prompt.busy);
  const more = usePrompt((prompt) => prompt.more);
  const shown = useRef<HTMLElement>(null);

  /** The pressed button goes, so the focus passes to the one that takes its place. */
  async function open(button: HTMLElement, key: string, at: number): Promise<void> {
    const buttons = (): HTMLElement[] => [...(shown.current?.querySelectorAll('button') ?? [])];
    const place = buttons().indexOf(button);
    await more(first.key, key, at);
    requestAnimationFrame(() => {
      if (document.activeElement === document.body) (buttons()[place] ?? shown.current)?.focus();
    });
  }

  function pieces({ key, text, cuts }: Page): ReactNode[] {
    let from = 0;
    const parts = cuts.flatMap((at): ReactNode[] => {
      const name = cutName(key, at);
      const next = paging?.pages[name];
      const sign = text[at] === '#' ? '#' : '...';
      const full = at > FULL_PAGE && at + sign.length === text.length;
      const before = text.slice(from, next && full ? at - 1 : at);
      from = at + sign.length;
      if (next) return [before, ...pieces(next)];
      if (!live) return [before, sign];
      return [
        before + sign,
        <button
          key={name}
          className="more"
          aria-label="more"
          aria-disabled={busy}
          title="Realize and show one more page"
          onClick={({ currentTarget }) => void open(currentTarget, key, at)}
        />,
      ];
    });
    return [...parts, text.slice(from)];
  }

  return (
    <>
      <samp className="value" data-line={line} ref={shown} tabIndex={-1}>
        {pieces(first)}
        {'\n'}
      </samp>
      {paging && (
        <div className="paging">
          {paging.entries.length > 0 && <p className="remark">Showing more printed:</p>}
          {paging.entries.map((entry, index) => (
            <Printed key={index} entry={entry} />
          ))}
          <Trouble answer={paging.answer} />
        </div>
      )}
    </>
  );
}
