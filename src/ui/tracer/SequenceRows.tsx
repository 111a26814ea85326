import type { ReactElement } from 'react';
import type { Folded } from '../../trace/fold';
import type { RowPicture } from '../../trace/sequences/rows';
import { SequenceRow } from './SequenceRow';
import { View } from './View';
import './sequences.css';

const LEGEND = [
  { state: 'lazy', text: 'not realized' },
  { state: 'working', text: 'being realized' },
  { state: 'realized', text: 'realized and cached' },
  { state: 'given', text: 'input' },
];

export function SequenceRows({ rows }: { readonly rows: Folded<RowPicture> }): ReactElement {
  const groups = rows.shown.flatMap((row) => row.groups);
  const lost = groups.some(({ items }) =>
    items.some((item) => item.type === 'cell' && item.state === 'lost'),
  );
  return (
    <View title="Sequences" hidden={rows.hidden}>
      <ol className="seq-rows">
        {rows.shown.map((row) => (
          <SequenceRow key={row.id} row={row} />
        ))}
      </ol>
      <p className="seq-legend" aria-hidden="true">
        {[...LEGEND, ...(lost ? [{ state: 'lost', text: 'lost' }] : [])].map(({ state, text }) => (
          <span key={state}>
            <i className="seq-cell" data-state={state} />
            {text}
          </span>
        ))}
        {groups.some((group) => group.chunk) && (
          <span>
            <i className="seq-group" data-chunk="true" />
            one chunk
          </span>
        )}
      </p>
    </View>
  );
}
