import type { ReactElement } from 'react';
import type { Folded } from '../../trace/fold';
import type { Card } from '../../trace/pending/cards';
import type { CardQueue } from '../../trace/pending/events';
import { numeral } from '../../trace/sentence';
import { View } from './View';
import './cards.css';

interface CardsProps {
  readonly cards: Folded<Card>;
  readonly onStep: (step: number) => void;
}

/** A bounded queue shows its free places, up to this many boxes in all. */
const MAX_BOXES = 6;

export function PendingCards({ cards, onStep }: CardsProps): ReactElement {
  const settleOnce = cards.shown.every((card) => card.type !== 'other');
  return (
    <View title={settleOnce ? 'Futures, delays and promises' : 'State'} hidden={cards.hidden}>
      <ul className="pending-cards">
        {cards.shown.map((card) => (
          <li
            key={card.id}
            className="pending-card"
            data-status={card.tone}
            aria-current={card.current ? 'step' : undefined}
          >
            <p className="card-head">
              <button
                type="button"
                aria-label={`${card.name ?? card.label}: go to its latest step`}
                title="Go to its latest step"
                onClick={() => onStep(card.step)}
              >
                {card.name === null ? card.label : <code>{card.name}</code>}
              </button>{' '}
              <small>
                {card.name !== null && `${card.label} · `}
                <b>{card.status}</b>
              </small>
            </p>
            {card.value !== null && <code className="card-value">{card.value}</code>}
            {card.queues.map((queue) => (
              <Queue key={queue.label} queue={queue} />
            ))}
            {card.note !== '' && (
              <p>
                <small>{card.note}</small>
              </p>
            )}
            {card.alert !== null && <p className="card-alert">✕ {card.alert}</p>}
          </li>
        ))}
      </ul>
    </View>
  );
}

function Queue({ queue }: { readonly queue: CardQueue }): ReactElement {
  const { label, items, count, capacity } = queue;
  const free = Math.max(0, Math.min(capacity ?? 0, MAX_BOXES) - count);
  return (
    <p className="card-queue">
      <small>{label}:</small>{' '}
      {items.map((item, position) => (
        <code key={position} title={item}>
          {item}{' '}
        </code>
      ))}
      {Array.from({ length: free }, (_, position) => (
        <i key={position} />
      ))}
      {capacity !== null && capacity > 0 ? (
        <small>{`${numeral(count)} of ${numeral(capacity)}`}</small>
      ) : count === 0 ? (
        <small>none</small>
      ) : (
        count > items.length && <small>{`and ${numeral(count - items.length)} more`}</small>
      )}
    </p>
  );
}
