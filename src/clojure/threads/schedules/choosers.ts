/** The choosers that follow a schedule. */
import { MAX_PICKS, parseSchedule } from '../../../trace/schedule';
import { hashInt } from '../../data/murmur3';
import { isOwnTask } from './describe-move';
import { soonest, TIE_NANOS, type Candidate, type Chooser, type Point } from './steering';

/** Follows a list of picks. One that names a thread which cannot go ends the list. */
export class PickChooser implements Chooser {
  /** The picks so far. */
  readonly made: number[] = [];
  private followed = 0;
  private strayed = false;

  /** `afterwards` decides once the list is used up. */
  constructor(
    private readonly picks: readonly number[],
    private readonly afterwards: (point: Point) => Candidate | null = ({ usual }) => usual,
  ) {}

  /** Whether the run has followed the whole list. */
  get fits(): boolean {
    return !this.strayed && this.followed === this.picks.length;
  }

  choose(point: Point): Candidate | null {
    const { candidates } = point;
    if (candidates.length === 1) return candidates[0];
    const chosen =
      this.follow((pick) => candidates.find(({ thread }) => thread.id === pick)) ??
      this.afterwards(point);
    if (chosen !== null) this.note(chosen.thread.id);
    return chosen;
  }

  branch(count: number, usual: number): number {
    return this.note(this.follow((pick) => (pick < count ? pick : undefined)) ?? usual);
  }

  private follow<T>(meaning: (pick: number) => T | undefined): T | undefined {
    if (this.strayed || this.followed === this.picks.length) return undefined;
    const found = meaning(this.picks[this.followed]);
    if (found === undefined) this.strayed = true;
    else this.followed++;
    return found;
  }

  private note(pick: number): number {
    if (this.made.length < MAX_PICKS) this.made.push(pick);
    return pick;
  }
}

/** A learner is asked about a thread's own work only once it has gone on for this many turns. */
const PATIENCE = 300;

/**
 * For after a list of picks: makes the moves that a learner need not be asked about, and stops at the
 * first real choice. Starting, waking, working and ending show other threads nothing, unless one of
 * them is about to look, to redefine a var or to interrupt.
 */
function routineMoves(): (point: Point) => Candidate | null {
  let worked = 0;
  return ({ candidates }) => {
    const unsettled = candidates.some(({ use }) => use === 'anything');
    const isPrivate = ({ thread, subject }: Candidate): boolean =>
      subject === null ||
      (isOwnTask(thread, subject) &&
        candidates.every(
          (other) => other.thread === thread || other.subject !== subject || other.use === 'await',
        ));
    const routine = candidates.filter((move) =>
      move.use === 'work'
        ? worked < PATIENCE
        : move.use === 'await' || (!unsettled && isPrivate(move)),
    );
    const allWork = candidates.every(({ use }) => use === 'work');
    if (routine.length === 0 && !allWork) return null;
    const chosen = (allWork ? candidates : routine).reduce(soonest);
    if (chosen.use === 'work') worked++;
    return chosen;
  };
}

/** After this many points a random schedule switches seldom, since each switch costs steps. */
const LIVELY_POINTS = 1_000;

/** Picks at random among the threads that are about equally far on, so that speed-ups survive. */
class RandomChooser implements Chooser {
  private state: number;
  private points = 0;
  /** How often it leaves the usual choice alone. Some races need long turns, others short ones. */
  private readonly calm: number;

  constructor(seed: number) {
    this.state = seed;
    this.calm = this.random() * 0.7;
  }

  choose({ candidates, usual, time }: Point): Candidate {
    if (candidates.length === 1) return usual;
    if (this.random() < (this.points++ < LIVELY_POINTS ? this.calm : 0.98)) return usual;
    const abreast = candidates.filter(({ thread }) => thread.readyAt <= time + TIE_NANOS);
    return abreast[Math.floor(this.random() * abreast.length)];
  }

  branch(count: number): number {
    return Math.floor(this.random() * count);
  }

  /** A counter, mixed. It is apart from `rand`, so that a schedule does not change what that gives. */
  private random(): number {
    this.state = (this.state + 0x9e3779b9) | 0;
    return (hashInt(this.state) >>> 0) / 2 ** 32;
  }
}

/** Null for the default schedule. Throws a `RangeError` if `text` is no schedule. */
export function chooserFor(text: string, byHand: boolean): Chooser | null {
  const schedule = parseSchedule(text);
  if (schedule === null) throw new RangeError(`"${text}" is not a schedule.`);
  if (byHand)
    return new PickChooser(schedule.type === 'picks' ? schedule.picks : [], routineMoves());
  if (schedule.type === 'picks') return new PickChooser(schedule.picks);
  return schedule.type === 'random' ? new RandomChooser(schedule.seed) : null;
}
