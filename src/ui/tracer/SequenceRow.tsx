import type { ReactElement } from 'react';
import { numeral, type Sentence } from '../../trace/sentence';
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
  realized: 'realized',
  fresh: 'realized at this step',
  working: 'being realized',
  queued: 'still to come in this chunk',
  lost: 'lost with its chunk',
};

export function SequenceRow({ row }: { readonly row: RowPicture }): ReactElement {
  const { flow, reader, tail } = row;
  return (
    <li className="seq-row" aria-current={row.current ? 'step' : undefined}>
      <Label title={row.title} number={row.number} detail={row.detail} />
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
                <Tally key={item.side} amount={item.count} words={item.side} />
              ) : (
                <Cell
                  key={item.index}
                  state={item.state}
                  used={item.used}
                  text={item.text}
                  meaning={`${item.full && `${item.full}: `}${CELL_MEANINGS[item.state]}`}
                />
              ),
            )}
          </span>
        ))}
        {tail && <Cell state={tail} {...TAILS[tail]} />}
        {row.skipped > 0 && <Tally amount={row.skipped} words="left out" />}
        {row.continues && !tail && <Continuation as={row.continues} />}
      </div>
      <p className="seq-under">
        {flow && (
          <span className="seq-flow" data-direction={flow.direction} data-thrown={flow.thrown}>
            <span aria-hidden="true">{flow.direction === 'up' ? '↑ ' : '↓ '}</span>
            <SentenceText sentence={flow.text} />
          </span>
        )}
        {row.continues && tail && !flow && <Continuation as={row.continues} />}
      </p>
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

function Continuation({ as }: { readonly as: Sentence }): ReactElement {
  return (
    <span className="seq-remark">
      continues as <SentenceText sentence={as} />
    </span>
  );
}

interface CellProps {
  readonly state: string;
  readonly used?: boolean;
  readonly text: string;
  readonly meaning: string;
}

function Cell({ state, used = false, text, meaning }: CellProps): ReactElement {
  const label = used ? `${meaning}, being read` : meaning;
  return (
    <span
      className="seq-cell"
      data-state={state}
      data-used={used}
      role="img"
      aria-label={label}
      title={label}
    >
      {text}
    </span>
  );
}

function Tally({
  amount,
  words,
}: {
  readonly amount: Gap['count'];
  readonly words: string;
}): ReactElement {
  const text = typeof amount === 'number' ? numeral(amount) : amount === 'endless' ? '∞' : '…';
  return (
    <span className="seq-tally">
      <span>{text}</span> <span>{words}</span>
    </span>
  );
}
