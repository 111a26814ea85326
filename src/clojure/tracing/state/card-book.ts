import type { CardChange, CardFace, StateStep } from '../../../trace/pending/events';
import type { Obj, Value } from '../../data/value';
import { isStateful, type Face, type Step } from '../../threads/stateful';
import { Thread } from '../../threads/thread';
import type { EventLog } from '../event-log';
import { preview } from '../preview';

export interface Card {
  readonly id: number;
  readonly label: string;
  /** Null for a delay, a promise or a future, whose own events say how it looks. */
  readonly face: (() => Face) | null;
}

const QUEUE_ITEMS = 6;
const MAX_CHANGES = 200_000;
/** The steps that still matter once the trace is full. */
const FOR_FINDINGS = new Set(['result', 'fail', 'see-failure']);

/** Which values have a card, and what happens to those cards. */
export class CardBook {
  private readonly cards = new WeakMap<Obj, Card>();
  private count = 0;
  private readonly changes: CardChange[] = [];
  /** The changes since the last event. Only each card's last is ever shown, so only that is drawn. */
  private readonly unwritten = new Map<Card, Face>();
  private unwrittenStep = 0;

  constructor(private readonly log: EventLog) {}

  get cardChanges(): CardChange[] {
    this.writeChanges();
    return [...this.changes];
  }

  find(value: Value): Card | undefined {
    return this.cards.get(value as Obj);
  }

  open(subject: Obj, label: string, face: Card['face']): Card {
    const card = { id: this.count++, label, face };
    this.cards.set(subject, card);
    this.refresh(card);
    return card;
  }

  /** The card shows its present face from the next step on. */
  refresh(card: Card | undefined): void {
    if (!card?.face || this.log.full || this.changes.length >= MAX_CHANGES) return;
    if (this.log.length !== this.unwrittenStep) this.writeChanges();
    const face = card.face();
    const queues = face.queues?.map(({ items, count = items.length, ...queue }) => ({
      ...queue,
      count,
      items: items.slice(0, QUEUE_ITEMS),
    }));
    this.unwritten.set(card, { ...face, queues });
  }

  tell(card: Card, step: Step, more: Pick<StateStep, 'holds'> = {}): void {
    const { op, use = null, values = [], trouble = false } = step;
    if (this.log.full && !FOR_FINDINGS.has(op)) return;
    const words = step.words.replace(/\{(\d+)\}/g, (hole, position: string) => {
      const value = values[Number(position)];
      const other = this.find(value);
      return other ? `{#${other.id}}` : hole;
    });
    this.refresh(card);
    this.writeChanges();
    const shown = values.map((value) => this.show(value));
    const event = { pending: card.id, op, use, words, values: shown, trouble, ...more };
    this.log.add({ kind: 'state-step', ...event });
  }

  private show(value: Value): string {
    if (value instanceof Thread || isStateful(value)) return value.label;
    if (typeof value === 'function') {
      const name = value.info?.name.replace(/^.*\/(?=.)|--\d+$/g, '') ?? 'fn';
      return name === 'fn' ? '(fn …)' : name;
    }
    return this.find(value)?.label ?? preview(value);
  }

  private writeChanges(): void {
    for (const [{ id, label }, face] of this.unwritten)
      this.changes.push({ step: this.unwrittenStep, pending: id, label, face: this.draw(face) });
    this.unwritten.clear();
    this.unwrittenStep = this.log.length;
  }

  private draw({ status, tone = 'ready', value, queues = [], note, alert }: Face): CardFace {
    return {
      status,
      tone,
      value: value === undefined ? null : this.show(value),
      queues: queues.map(({ label, items, count = items.length, capacity = Infinity }) => ({
        label,
        items: items.map((item) => this.show(item)),
        count,
        capacity: capacity === Infinity ? null : capacity,
      })),
      note: note ?? '',
      alert: alert ?? null,
    };
  }
}
