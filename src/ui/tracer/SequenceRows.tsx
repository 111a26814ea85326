import type { ReactElement } from 'react';
import type { RowPicture, RowsPicture } from '../../trace/sequences/rows';
import { keepFocus } from './SequenceCells';
import { SequenceRow } from './SequenceRow';
import { View } from './View';
import './sequences.css';

interface SequenceRowsProps {
  readonly rows: RowsPicture;
  onStep(step: number): void;
}

export function SequenceRows({ rows, onStep }: SequenceRowsProps): ReactElement {
  const end = rows.chunk?.end ?? null;
  const skip = rows.chunk && (
    <button
      type="button"
      className="seq-skip"
      aria-disabled={end === null}
      onMouseDown={keepFocus}
      onClick={() => end !== null && onStep(end)}
    >
      Skip the rest of this chunk
    </button>
  );
  return (
    <View title="Sequences" hidden={rows.hidden}>
      {skip}
      <ol className="seq-rows">
        {rows.shown.map((row) => (
          <SequenceRow key={row.id} row={row} onStep={onStep} />
        ))}
      </ol>
      <Legend rows={rows.shown} />
    </View>
  );
}

/** It explains only the marks that are in the picture. */
function Legend({ rows }: { readonly rows: readonly RowPicture[] }): ReactElement {
  const groups = rows.flatMap((row) => row.groups);
  const cells = groups.flatMap(({ items }) => items.filter((item) => item.type === 'cell'));
  const lazy = rows.some((row) => row.tail !== null);
  const staged = rows.some((row) => row.stages !== null);
  const keys = [
    lazy && { text: 'not realized', state: 'lazy' },
    lazy && { text: 'being realized', state: 'working' },
    lazy && { text: 'realized and cached', state: 'realized' },
    cells.some((cell) => cell.state === 'given') && { text: 'input', state: 'given' },
    staged && { text: 'passed on, not kept', state: 'gone' },
    staged && { text: 'left out', state: 'dropped', sample: '✕' },
    cells.some((cell) => cell.state === 'lost') && { text: 'lost', state: 'lost' },
    cells.some((cell) => cell.unused) && {
      text: 'computed, never used',
      state: 'realized',
      unused: true,
    },
    cells.some((cell) => cell.dropped) && { text: 'left out', state: 'plain', dropped: true },
    cells.some((cell) => cell.cached) && {
      text: 'read from the cache',
      state: 'plain',
      cached: true,
    },
  ].filter((key) => key !== false);
  return (
    <p className="seq-legend" aria-hidden="true">
      {keys.map(({ text, state, unused, dropped, cached, sample }) => (
        <span key={state + text}>
          <i
            className="seq-cell"
            data-state={state}
            data-unused={unused}
            data-dropped={dropped}
            data-cached={cached}
          >
            {sample}
          </i>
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
  );
}
