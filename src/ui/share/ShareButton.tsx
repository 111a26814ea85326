import { useState, type ReactElement } from 'react';
import { useExample, useWorkbench } from '../example/use-workbench';
import { useHydrated } from '../page/use-hydrated';
import { usePage } from '../page/use-page';
import { ShareDialog, type Sharing } from './ShareDialog';
import { describeExample, linkTo } from './sharing';

export function ShareButton({ id }: { readonly id: string }): ReactElement {
  const page = usePage();
  const example = useExample(id);
  const stepping = useWorkbench((workbench) => workbench.stepping === id);
  const [sharing, setSharing] = useState<Sharing | null>(null);

  function share(): void {
    const shared = describeExample(page, id, example, stepping);
    linkTo(shared, page).then(
      (link) => setSharing({ link, step: shared.step?.index ?? null }),
      (error: Error) => setSharing({ problem: error.message }),
    );
  }

  return (
    <>
      <button className="button" disabled={!useHydrated()} onClick={share}>
        Share
      </button>
      {sharing && <ShareDialog sharing={sharing} onClose={() => setSharing(null)} />}
    </>
  );
}
