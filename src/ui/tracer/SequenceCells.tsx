import { useId, useState, type KeyboardEvent, type MouseEvent, type ReactElement } from 'react';
import { numeral } from '../../trace/sentence';
import type { CellGroup, CellPicture, Gap } from '../../trace/sequences/cells';

const MEANINGS: Record<CellPicture['state'], string> = {
  given: 'input',
  realized: 'realized',
  fresh: 'realized at this step',
  working: 'being realized',
  queued: 'still to come in this chunk',
  lost: 'lost with its chunk',
};

interface SequenceCellsProps {
  /** What the row is called. */
  readonly name: string;
  readonly groups: readonly CellGroup[];
  onStep(step: number): void;
}

/** A click leaves the focus where it is, so that the arrow keys go on stepping. */
export function keepFocus(event: MouseEvent): void {
  event.preventDefault();
}

/** The cells of a row are one tab stop: the arrow keys choose a cell, and Enter goes to its step. */
export function SequenceCells({ name, groups, onStep }: SequenceCellsProps): ReactElement | null {
  const id = useId();
  const [picked, setPicked] = useState(-1);
  const cells = groups.flatMap(({ items }) => items.filter((item) => item.type === 'cell'));
  if (cells.length === 0) return null;
  const busy = cells.findIndex(({ used, state }) => used || state === 'fresh');
  const kept = cells.findIndex(({ index }) => index === picked);
  const place = kept >= 0 ? kept : Math.max(0, busy);
  const chosen = cells[place];

  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    const last = cells.length - 1;
    const to = { ArrowLeft: place - 1, ArrowRight: place + 1, Home: 0, End: last }[event.key];
    if (to === undefined && event.key !== 'Enter' && event.key !== ' ') return;
    event.preventDefault();
    setPicked(cells[Math.max(0, Math.min(last, to ?? place))].index);
    if (to === undefined && chosen.step !== null) onStep(chosen.step);
  };

  return (
    <div
      className="seq-strip"
      role="listbox"
      aria-label={`Elements of ${name}`}
      aria-orientation="horizontal"
      aria-activedescendant={`${id}-${chosen.index}`}
      tabIndex={0}
      onKeyDown={onKeyDown}
      onMouseDown={keepFocus}
    >
      {groups.map(({ chunk, items }, position) => (
        <span
          key={position}
          className="seq-group"
          data-chunk={chunk}
          {...(chunk && { role: 'group', 'aria-label': 'chunk' })}
        >
          {items.map((item) =>
            item.type === 'gap' ? (
              <Tally key={item.side} gap={item} />
            ) : (
              <Cell
                key={item.index}
                id={`${id}-${item.index}`}
                cell={item}
                chosen={item === chosen}
                onStep={onStep}
              />
            ),
          )}
        </span>
      ))}
    </div>
  );
}

interface CellProps {
  readonly id: string;
  readonly cell: CellPicture;
  readonly chosen: boolean;
  onStep(step: number): void;
}

function Cell({ id, cell, chosen, onStep }: CellProps): ReactElement {
  const { state, used, cached, dropped, unused, step, full, text } = cell;
  const facts = [
    MEANINGS[state],
    used && (cached ? 'being read from the cache' : 'being read'),
    dropped && 'left out',
    unused && 'never used',
  ];
  const label = `${full && `${full}: `}${facts.filter(Boolean).join(', ')}`;
  return (
    <span
      id={id}
      className="seq-cell"
      data-state={state}
      data-used={used}
      data-cached={cached}
      data-dropped={dropped}
      data-unused={unused}
      data-link={step !== null}
      role="option"
      aria-selected={chosen}
      aria-label={label}
      title={step === null ? label : `${label}. Click for step ${numeral(step + 1)}.`}
      onClick={() => step !== null && onStep(step)}
    >
      {text}
    </span>
  );
}

function Tally({ gap: { count, side } }: { readonly gap: Gap }): ReactElement {
  const text = typeof count === 'number' ? numeral(count) : count === 'endless' ? '∞' : '…';
  return (
    <span className="seq-tally" role="option" aria-selected="false" aria-disabled="true">
      <span>{text}</span> <span>{side}</span>
    </span>
  );
}
