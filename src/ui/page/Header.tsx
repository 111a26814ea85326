import type { ReactElement } from 'react';
import { NewVersion } from '../offline/NewVersion';
import { SearchButton } from '../search/SearchButton';
import { lessonPath, MAIN_ID, pathOf, PLAY_PATH, rootOf, type Page } from './page';

export function Header({ page }: { readonly page: Page }): ReactElement {
  const root = rootOf(page);
  const here = pathOf(page);
  const link = (path: string, label: string, className?: string): ReactElement => (
    <a
      key={path}
      href={root + path}
      className={className}
      aria-current={path === here ? 'page' : undefined}
    >
      {label}
    </a>
  );
  return (
    <header className="site-header">
      <a className="skip button" href={`#${MAIN_ID}`}>
        Skip to the content
      </a>
      <a className="brand" href={root}>
        <img src={`${root}icon.svg`} alt="" width="24" height="24" />
        Realized
      </a>
      <nav aria-label="Site">
        <a href={`${root}#lessons`} aria-current={here.startsWith('lessons/') || undefined}>
          Lessons
        </a>
        {link(PLAY_PATH, 'Playground')}
        {page.guides.map(({ id, label }) => link(lessonPath(id), label, 'guide'))}
      </nav>
      <SearchButton root={root} />
      <NewVersion root={root} />
    </header>
  );
}

/** On a phone the header has no room for the guides, so every page ends with them. */
export function Footer({ page }: { readonly page: Page }): ReactElement {
  return (
    <footer className="site-footer">
      {page.guides.map(({ id, label }) => (
        <a key={id} href={rootOf(page) + lessonPath(id)}>
          {label}
        </a>
      ))}
    </footer>
  );
}
