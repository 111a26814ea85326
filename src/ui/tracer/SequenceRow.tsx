import type { ReactElement } from 'react';
import { numeral } from '../../trace/sentence';
import type { CellPicture, Gap } from '../../trace/sequences/cells';
import type { RowPicture } from '../../trace/sequences/rows';
import { SentenceText } from './SentenceText';

const TAILS = {
  lazy: { text: '?', meaning: 'the rest is not realized' },
  working: { text: '…', meaning: 'being realized' },
  ended: { text: 'end', meaning: 'the sequence ends here' },
  failed: { text: '✕', meaning: 'realizing threw an exception' },
};

const CELL_MEANINGS: Record<CellPicture['state'], string> = {
  given: 'input',
  taken: 'input, in use now',
  realized: 'realized',
  fresh: 'realized at this step',
  queued: 'still to come in this chunk',
  lost: 'lost with its chunk',
};

export function SequenceRow({ row }: { readonly row: RowPicture }): ReactElement {
  const { flow, reader, tail } = row;
  return (
    <li className="seq-row" aria-current={row.current ? 'step' : undefined}>
      <Label title={row.title} name={row.name} line={row.line} />
      <div className="seq-cells">
        {row.groups.map(({ chunk, items }, position) => (
          <span
            key={position}
            className="seq-group"
            data-chunk={chunk}
            {...(chunk && { role: 'group', 'aria-label': 'chunk' })}
          >
            {items.map((item) =>
              item.type === 'gap' ? (
                <GapMark key={item.side} gap={item} />
              ) : (
                <Cell
                  key={item.index}
                  state={item.state}
                  text={item.text}
                  meaning={`${item.full && `${item.full}: `}${CELL_MEANINGS[item.state]}`}
                />
              ),
            )}
          </span>
        ))}
        {tail && <Cell state={tail} {...TAILS[tail]} />}
        {row.continues && (
          <span className="seq-remark">
            then <SentenceText sentence={row.continues} />
          </span>
        )}
      </div>
      <p className="seq-under">
        {flow && (
          <span className="seq-flow" data-direction={flow.direction}>
            <span aria-hidden="true">{flow.direction === 'up' ? '↑ ' : '↓ '}</span>
            <SentenceText sentence={flow.text} />
          </span>
        )}
        {row.skipped > 0 && <span className="seq-remark">{numeral(row.skipped)} left out</span>}
      </p>
      {reader && (
        <div className="seq-reader">
          <Label title={reader.title} name={null} line={reader.line} />
          <span className="seq-remark">
            {reader.result === null ? (
              'waiting'
            ) : (
              <>
                returns <code>{reader.result}</code>
              </>
            )}
          </span>
        </div>
      )}
    </li>
  );
}

function Label({ title, name, line }: Pick<RowPicture, 'title' | 'name' | 'line'>): ReactElement {
  const detail = name ?? (line === null ? '' : `line ${line}`);
  return (
    <div className="tracer-label">
      <code title={title}>{title}</code> <small title={detail}>{detail}</small>
    </div>
  );
}

interface CellProps {
  readonly state: string;
  readonly text: string;
  readonly meaning: string;
}

function Cell({ state, text, meaning }: CellProps): ReactElement {
  return (
    <span className="seq-cell" data-state={state} role="img" aria-label={meaning} title={meaning}>
      {text}
    </span>
  );
}

function GapMark({ gap: { count, side } }: { readonly gap: Gap }): ReactElement {
  return (
    <span className="seq-gap">
      <span>{count === null ? '∞' : numeral(count)}</span> <span>{side}</span>
    </span>
  );
}
