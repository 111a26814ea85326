import type { ReactElement } from 'react';
import { StaticCode } from '../editor/StaticCode';

export function Setup({ code }: { readonly code: string | undefined }): ReactElement | null {
  if (code === undefined) return null;
  return (
    <details className="setup">
      <summary>Set-up that is loaded first</summary>
      <StaticCode code={code} />
    </details>
  );
}
