import type { ReactElement } from 'react';
import { plainText, type Section } from '../../lessons/lesson';

const FEWEST = 3;
/** A page with more sections than this is one to look things up in, so its list starts open. */
const INDEX_FROM = 20;

/** Links to a page's sections, for one who came with a single question. */
export function Contents({ sections }: { sections: readonly Section[] }): ReactElement | null {
  if (sections.length < FEWEST) return null;
  const isIndex = sections.length >= INDEX_FROM;
  return (
    <details className="on-this-page" data-index={isIndex} open={isIndex}>
      <summary>On this page</summary>
      <ol>
        {sections.map(({ id, title }) => (
          <li key={id}>
            <a href={`#${id}`}>{plainText(title)}</a>
          </li>
        ))}
      </ol>
    </details>
  );
}
