import type { ReactElement } from 'react';
import { allDrafts, sameText } from '../../share/work/versions';
import { useExample } from '../example/use-workbench';
import { pathOf } from '../page/page';
import { usePage } from '../page/use-page';
import { Later } from './Later';
import { useShelf } from './use-shelf';

interface Props {
  readonly id: string;
}

/** In the toolbar: whose code this is, and whether it is stored. */
export function EditedMark({ id }: Props): ReactElement | null {
  const { program, original, visit } = useExample(id);
  const prefix = `${pathOf(usePage())}#${id}#draft`;
  const unsaved = [...useShelf().unsaved].some((name) => name.startsWith(prefix));
  if (sameText(program, original)) return null;
  return (
    <span className="edited-mark" data-unsaved={unsaved}>
      {sameText(program, visit?.shared) ? 'From a link' : 'Edited'}
      {unsaved && ', not saved'}
    </span>
  );
}

/** Under the toolbar, for an example that has any stored text. */
export function DraftStatus({ id }: Props): ReactElement | null {
  const page = pathOf(usePage());
  const stored = allDrafts(useShelf()).some((one) => one.page === page && one.example === id);
  return stored ? <Later part="DraftNotes" id={id} /> : null;
}
