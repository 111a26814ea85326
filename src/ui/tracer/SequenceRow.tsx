import type { ReactElement } from 'react';
import { counted, numeral } from '../../trace/sentence';
import { elided } from '../../trace/sequences/elided';
import type { RowPicture } from '../../trace/sequences/rows';
import { SentenceText } from './SentenceText';
import { keepFocus, SequenceCells } from './SequenceCells';
import { StageTable } from './StageTable';

const TAILS = {
  lazy: { text: '?', meaning: 'the rest is not realized' },
  working: { text: '…', meaning: 'being realized' },
  ended: { text: 'end', meaning: 'the sequence ends here' },
  failed: { text: '✕', meaning: 'realizing threw an exception' },
};

/** The room for the values that a row has left out, in characters. */
const LEFT_OUT_LENGTH = 12;

interface RowProps {
  readonly row: RowPicture;
  onStep(step: number): void;
}

export function SequenceRow({ row, onStep }: RowProps): ReactElement {
  const { flow, reader, tail, stages, moves } = row;
  const name = row.number === null ? row.title : `${row.title} #${row.number}`;
  return (
    <li
      className="seq-row"
      aria-current={row.current ? 'step' : undefined}
      data-wanted={row.wanted}
      data-stages={stages !== null}
    >
      <Label title={row.title} number={row.number} detail={row.detail} />
      {!stages && (
        <div className="seq-cells">
          <SequenceCells name={name} groups={row.groups} onStep={onStep} />
          {tail && (
            <span
              className="seq-cell"
              data-state={tail}
              data-link={moves.tail !== null}
              role="img"
              aria-label={TAILS[tail].meaning}
              title={TAILS[tail].meaning}
              onClick={() => moves.tail !== null && onStep(moves.tail)}
            >
              {TAILS[tail].text}
            </span>
          )}
          {!tail && <Continuation row={row} />}
        </div>
      )}
      <span className="seq-moves" onMouseDown={keepFocus}>
        <Move to={moves.earlier} label={`Earlier step of ${name}`} sign="‹" onStep={onStep} />
        <Move to={moves.later} label={`Later step of ${name}`} sign="›" onStep={onStep} />
      </span>
      {stages ? (
        <StageTable table={stages} onStep={onStep} />
      ) : (
        <p className="seq-under">
          {flow && (
            <span
              key={flow.moving ? moves.earlier : 'still'}
              className="seq-flow"
              data-direction={flow.direction}
              data-moving={flow.moving}
              data-thrown={flow.thrown}
            >
              <span aria-hidden="true">{flow.direction === 'up' ? '↑ ' : '↓ '}</span>
              <SentenceText sentence={flow.text} />
            </span>
          )}
          <Notes row={row} />
        </p>
      )}
      {reader && (
        <div className="seq-reader">
          <Label title={reader.title} number={null} detail={reader.detail} />
          <span className="seq-remark">
            <SentenceText sentence={reader.status} />
          </span>
        </div>
      )}
    </li>
  );
}

function Label({
  title,
  number,
  detail,
}: Pick<RowPicture, 'title' | 'number' | 'detail'>): ReactElement {
  return (
    <div className="tracer-label">
      <span title={title}>
        <code>{title}</code>
        {number !== null && <small> #{number}</small>}
      </span>{' '}
      <small title={detail}>{detail}</small>
    </div>
  );
}

interface MoveProps {
  readonly to: number | null;
  readonly label: string;
  readonly sign: string;
  onStep(step: number): void;
}

function Move({ to, label, sign, onStep }: MoveProps): ReactElement {
  return (
    <button
      type="button"
      aria-label={label}
      title={label}
      aria-disabled={to === null}
      onClick={() => to !== null && onStep(to)}
    >
      {sign}
    </button>
  );
}

function Continuation({ row: { continues } }: Pick<RowProps, 'row'>): ReactElement | null {
  return (
    continues && (
      <span className="seq-remark">
        continues as <SentenceText sentence={continues} />
      </span>
    )
  );
}

/** What a row has dropped or wasted, and where it goes on. */
function Notes({ row }: Pick<RowProps, 'row'>): ReactElement {
  const { tail, skipped, leftOut, unused, flow } = row;
  const fits = leftOut.findIndex(
    (_, from) => leftOut.slice(from).join(' ').length <= LEFT_OUT_LENGTH,
  );
  const values = leftOut.slice(fits).map((value) => elided(value, 2 * LEFT_OUT_LENGTH));
  const partial = skipped > values.length;
  return (
    <>
      {tail && !flow && <Continuation row={row} />}
      {skipped > 0 && (
        <span className="seq-remark">
          left out: <code>{[...(partial ? ['…'] : []), ...values].join(' ')}</code>
          {partial && ` (${numeral(skipped)} in all)`}
        </span>
      )}
      {unused > 0 && <span className="seq-remark">{counted(unused, 'element')} never used</span>}
    </>
  );
}
