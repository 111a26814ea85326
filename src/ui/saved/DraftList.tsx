import { useState, type ReactElement, type ReactNode } from 'react';
import { nameOf, type Draft } from '../../share/work/record';
import { download } from './download';
import { shelf } from './use-shelf';

const ORIGINS: Record<Draft['origin'], string> = {
  typed: 'An earlier draft',
  given: 'An earlier draft',
  tab: 'From editing in two tabs',
  link: 'Edited from a link',
  file: 'Imported',
};

interface DraftListProps {
  readonly drafts: readonly Draft[];
  title?(draft: Draft): ReactNode;
  action(draft: Draft): ReactNode;
}

export function DraftList({ drafts, title, action }: DraftListProps): ReactElement {
  return (
    <ul className="draft-list" tabIndex={-1}>
      {drafts.map((draft) => (
        <li key={nameOf(draft)}>
          {title?.(draft)}
          <p className="draft-caption">{caption(draft)}</p>
          <Excerpt text={draft.code} />
          <div className="draft-buttons">
            {action(draft)}
            <button className="button" onClick={() => download(`${draft.example}.clj`, draft.code)}>
              Download
            </button>
            <DeleteButton name={nameOf(draft)} />
          </div>
        </li>
      ))}
    </ul>
  );
}

function caption({ slot, origin, time, mode, schedule }: Draft): string {
  const when = new Date(time).toLocaleString('en', { dateStyle: 'medium', timeStyle: 'short' });
  const facts = [slot ? ORIGINS[origin] : 'Your draft', when, mode === 'script' && 'script'];
  return [...facts, schedule && 'with a schedule'].filter(Boolean).join(' · ');
}

const EXCERPT_LENGTH = 5000;

export function Excerpt({ text }: { readonly text: string }): ReactElement {
  const more = text.length > EXCERPT_LENGTH;
  return (
    <pre tabIndex={0}>
      {text.slice(0, EXCERPT_LENGTH)}
      {more && '\n… Download it to see the rest.'}
    </pre>
  );
}

/** Takes two presses, since this is the one way to lose stored text. */
export function DeleteButton({ name }: { readonly name: string }): ReactElement {
  const [asked, setAsked] = useState(false);
  return (
    <button
      className="button"
      onBlur={() => setAsked(false)}
      onClick={({ currentTarget, detail: clicks }) => {
        if (!asked || clicks > 1) return setAsked(true);
        currentTarget.closest('ul')?.focus({ preventScroll: true });
        shelf.discard(name);
      }}
    >
      {asked ? 'Delete for good?' : 'Delete'}
    </button>
  );
}
