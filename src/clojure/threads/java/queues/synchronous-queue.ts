import { nullPointer } from '../../../data/throwable';
import type { Value } from '../../../data/value';
import { cpu } from '../../../machine/cpu';
import { once } from '../../../machine/restart';
import type { Face } from '../../stateful';
import { park, removeFrom, type Patience, type Spot } from '../parking';
import { BlockingQueue, type End, type Taker } from './blocking-queue';

/** A thread that has come to hand over `item` or, while that is nil, to get one. */
interface Party {
  item: Value;
  met: boolean;
  readonly on: object;
}

/** It holds nothing: each put meets a take. */
export class SynchronousQueue extends BlockingQueue {
  /** All of them put, or all take. */
  private readonly parties: Party[] = [];

  constructor(
    label: string,
    private readonly fair: boolean,
  ) {
    super('java.util.concurrent.SynchronousQueue', label, 0);
  }

  override face(): Face {
    const items = this.parties.flatMap(({ item }) => (item === null ? [] : [item]));
    if (items.length === 0) return { status: 'nothing on offer', tone: 'empty' };
    return { status: 'needs a taker', tone: 'busy', queues: [{ label: 'offered', items }] };
  }

  private meet(party: Party): void {
    const other = this.parties.at(this.fair ? 0 : -1);
    if (other === undefined || (other.item === null) === (party.item === null)) {
      this.parties.push(party);
      return;
    }
    removeFrom(this.parties, other);
    const op = party.item === null ? 'take' : 'put';
    party.item = other.item = party.item ?? other.item;
    party.met = other.met = true;
    cpu.scheduler.notify(other.on);
    this.reportMove(op, party.item);
  }

  private transfer(item: Value, spot: Spot, patience: Patience, taker?: Taker): Value {
    const party = once((): Party => ({ item, met: false, on: spot.on }));
    const giveUp = (): boolean => removeFrom(this.parties, party);
    const interrupts = patience.interrupts === 'never' ? 'never' : 'last';
    park({ ...spot, line: undefined, giveUp }, { ...patience, interrupts }, () => {
      if (!party.met && taker?.quits()) {
        giveUp();
        return true;
      }
      if (!party.met && !this.parties.includes(party)) this.meet(party);
      if (party.met) taker?.took(party.item);
      return party.met;
    });
    return party.met ? party.item : null;
  }

  override putNow(item: Value): boolean {
    const party = { item, met: false, on: this };
    this.meet(party);
    removeFrom(this.parties, party);
    return party.met;
  }

  override put(item: Value, patience: Patience): boolean {
    if (item === null) throw nullPointer();
    const spot = { ...this.putSpot, label: `a taker at ${this.label}` };
    return this.transfer(item, spot, patience) !== null;
  }

  override take(patience: Patience, _end?: End, taker?: Taker): Value {
    return this.transfer(null, this.takeSpot(taker), patience, taker);
  }

  override drain(most: number): Value[] {
    return this.drainEach(most);
  }

  override clear(): void {}
}
