import type { ReactElement } from 'react';
import type { Folded } from '../../trace/fold';
import type { Card } from '../../trace/pending/cards';
import { View } from './View';
import './cards.css';

export function PendingCards({ cards }: { readonly cards: Folded<Card> }): ReactElement {
  return (
    <View title="Futures, delays and promises" hidden={cards.hidden}>
      <ul className="pending-cards">
        {cards.shown.map((card) => (
          <li
            key={card.id}
            className="pending-card"
            data-status={card.tone}
            aria-current={card.current ? 'step' : undefined}
          >
            <p>
              <span>
                <strong>{card.label}</strong> · {card.status}
              </span>{' '}
              {card.name !== null && <code title={card.name}>{card.name}</code>}
            </p>
            <p>
              {card.value !== null && <code>{card.value}</code>}{' '}
              <small>
                {card.value !== null && '· '}
                {card.note}
              </small>
            </p>
          </li>
        ))}
      </ul>
    </View>
  );
}
