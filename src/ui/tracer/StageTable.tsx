import type { ReactElement } from 'react';
import { numeral } from '../../trace/sentence';
import type { StageCell, StageTable as Table } from '../../trace/sequences/transducers/table';
import './stages.css';

const MEANINGS: Record<StageCell['state'], string> = {
  fresh: 'passed on at this step',
  passing: 'on its way through',
  gone: 'passed on and not kept',
  dropped: 'nothing passed on',
  held: 'nothing passed on yet',
  failed: 'an exception',
};

interface StageTableProps {
  readonly table: Table;
  onStep(step: number): void;
}

/** A transducer. Each element is a column, and travels down it through the stages. */
export function StageTable({ table: { lines, earlier }, onStep }: StageTableProps): ReactElement {
  return (
    <table className="seq-stages" aria-label="Stages of the transducer">
      <tbody>
        {lines.map(({ stage, number, stopped, cells }, level) => (
          <tr key={level}>
            <th scope="row" title={stage ?? undefined}>
              {stage === null ? 'input' : <code>{stage}</code>}
              {number !== null && <small> #{number}</small>}
            </th>
            {earlier > 0 && (
              <td>
                {stage === null && (
                  <span className="seq-tally">
                    <span>{numeral(earlier)}</span> <span>earlier</span>
                  </span>
                )}
              </td>
            )}
            {cells.map((cell, column) => (
              <td key={earlier + column}>
                {cell && (
                  <span
                    key={cell.step}
                    className="seq-cell"
                    data-state={cell.state}
                    data-link="true"
                    role="img"
                    aria-label={`${cell.full}: ${MEANINGS[cell.state]}`}
                    title={`${cell.full}: ${MEANINGS[cell.state]}. Click for step ${numeral(cell.step + 1)}.`}
                    onClick={() => onStep(cell.step)}
                  >
                    {cell.text}
                  </span>
                )}
              </td>
            ))}
            <td className="seq-remark">{stopped && 'stop'}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
