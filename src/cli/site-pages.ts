import { pathOf } from '../ui/page/page';
import { pagesOf, renderPage } from '../ui/page/prerender';
import { readCourse } from './read-course';

/** The HTML of every page for the lessons in `folder`, by its path from the site's root. */
export function sitePages(folder: string, shell: string): Map<string, string> {
  const pages = pagesOf(readCourse(folder));
  return new Map(pages.map((page) => [pathOf(page), renderPage(page, shell)]));
}
