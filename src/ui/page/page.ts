import { GUIDES } from '../../lessons/guides';
import type { Lesson } from '../../lessons/lesson';

/** All that a page is drawn from, at build time and again in the browser. */
export type Page = Outline &
  ({ readonly kind: 'home' | 'play' } | { readonly kind: 'lesson'; readonly lesson: Lesson });

export interface Outline {
  readonly tracks: readonly TrackOf<LessonName>[];
  readonly guides: readonly LessonName[];
}

export interface TrackOf<Entry> {
  readonly title: string;
  readonly about?: string;
  readonly lessons: readonly Entry[];
}

export interface LessonName {
  readonly id: string;
  readonly label: string;
}

/** The page's own element ids hold an underscore, which no id in a lesson can. */
export const ROOT_ID = 'page_root';
export const DATA_ID = 'page_data';
export const MAIN_ID = 'page_main';

export const PLAY_PATH = 'play/';

export function lessonPath(id: string): string {
  return GUIDES.includes(id) ? `${id}/` : `lessons/${id}/`;
}

/** Where the page lies, from the site's root. */
export function pathOf(page: Page): string {
  if (page.kind === 'lesson') return lessonPath(page.lesson.id);
  return page.kind === 'play' ? PLAY_PATH : '';
}

/** The way from the page to the site's root. Every address is relative, so any base path works. */
export function rootOf(page: Page): string {
  return pathOf(page).replace(/[^/]+/g, '..') || './';
}
