import { createHash } from 'node:crypto';
import { pathOf } from '../ui/page/page';
import { pagesOf, renderPage } from '../ui/page/prerender';
import { stampTag } from '../ui/page/stamp';
import { buildIndex } from '../ui/search/build-index';
import { readCourse } from './read-course';

export function fingerprint(contents: string | Uint8Array): string {
  return createHash('sha256').update(contents).digest('hex').slice(0, 16);
}

/** The HTML of every page for the lessons in `folder`, by its path from the site's root. */
export function sitePages(folder: string, shell: string): Map<string, string> {
  return siteContent(folder, shell).pages;
}

export interface SiteContent {
  readonly pages: Map<string, string>;
  readonly searchIndex: { readonly path: string; readonly json: string };
}

/** All that is made from the lessons in `folder`. */
export function siteContent(folder: string, shell: string): SiteContent {
  const course = readCourse(folder);
  const json = buildIndex(course);
  const path = `assets/search-${fingerprint(json)}.json`;
  const stamped = shell.replace('</head>', `${stampTag('search-index', path)}</head>`);
  return {
    pages: new Map(pagesOf(course).map((page) => [pathOf(page), renderPage(page, stamped)])),
    searchIndex: { path, json },
  };
}
