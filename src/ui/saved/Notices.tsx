import type { ReactElement } from 'react';
import type { ShelfState } from '../../share/work/shelf';
import { useShelf } from './use-shelf';
import { WorkButton } from './WorkButton';

export function troubleWith({ blocked, unsaved, newer }: ShelfState): string | null {
  const remedy = 'Export it before you leave this page.';
  if (blocked) return `This browser blocks storage, so your work is not being saved. ${remedy}`;
  if ([...unsaved].some((name) => newer.has(name))) {
    return `Your latest change is not saved, because a newer version of this site has stored work in its place. ${remedy}`;
  }
  if (unsaved.size > 0) {
    return `This browser's storage is full or refuses changes, so your latest work is not saved. ${remedy} Deleting old drafts may make room.`;
  }
  return null;
}

/** `orphans` is true when this page has drafts for examples that it no longer shows. */
export function Notices({ orphans }: { readonly orphans: boolean }): ReactElement {
  const state = useShelf();
  const troubles = [
    troubleWith(state),
    state.foundDamage &&
      'Some saved work is damaged and could not be read. It has been set aside, not deleted.',
    state.newer.size > 0 &&
      'Some work was saved by a newer version of this site. It is left untouched: reload to get that version.',
  ].filter(Boolean);

  return (
    <div className="notice saved-notice" data-trouble={troubles.length > 0}>
      {troubles.length > 0 && <p role="alert">{troubles.join(' ')}</p>}
      {orphans && <p>You edited an example that is no longer on this page. Your code is kept.</p>}
      <WorkButton label="See saved work" />
    </div>
  );
}
