import type { Link } from '../../../trace/calls/events';
import { Sym } from '../../data/names';
import { resolve } from '../../runtime/resolve';
import { Var } from '../../runtime/var';
import type { Activity, CallFrame, CellFrame } from '../activity';
import { functionName } from '../preview';
import type { BodyFrame } from './body-frame';
import type { Labels } from './labels';

type Frame = CallFrame | CellFrame | BodyFrame;

/** How many of the outermost links a folded chain keeps. */
export const OUTER_LINKS = 3;

/** A link as the user thinks of it, which may be several frames: a call, and the function called. */
export interface LiveLink extends Pick<Link, 'role' | 'label' | 'range'> {
  readonly parent: LiveLink | null;
  /** How many links lead to it, counting itself. */
  readonly length: number;
  /** The last of the outermost links, once there are more than those. */
  readonly outer: LiveLink | null;
  readonly bodies: readonly BodyFrame[];
  /** Its place in the table when its locals were last looked at. */
  entered: { readonly stamp: number; readonly index: number | null } | null;
  /** Where the table keeps its parent as a folded link. A parent's locals stand still while it waits. */
  foldedParent?: number;
}

type Fields = Pick<LiveLink, 'role' | 'label' | 'range' | 'bodies'>;

function linked(parent: LiveLink | null, { role, label, range, bodies }: Fields): LiveLink {
  const length = (parent?.length ?? 0) + 1;
  return {
    role,
    label,
    range,
    bodies,
    entered: null,
    parent,
    length,
    outer: length > OUTER_LINKS ? (parent!.outer ?? parent) : null,
  };
}

/** Makes links of a thread's frames. Each frame is looked at once, however deep the stack. */
export class ChainBuilder {
  private readonly known = new WeakMap<Frame, LiveLink | null>();

  constructor(private readonly labels: Labels) {}

  innermost({ frames, bodies }: Activity): LiveLink | null {
    const fresh: Frame[] = [];
    let link: LiveLink | null = null;
    for (let f = frames.length, b = bodies.length; f + b > 0;) {
      const frame = b > 0 && bodies[b - 1].depth >= f ? bodies[--b] : frames[--f];
      const known = this.known.get(frame);
      if (known !== undefined) {
        link = known;
        break;
      }
      fresh.push(frame);
    }
    for (const frame of fresh.reverse()) this.known.set(frame, (link = this.extend(link, frame)));
    return link;
  }

  extend(last: LiveLink | null, frame: Frame): LiveLink | null {
    if (frame.type === 'body') return this.withBody(last, frame);
    if (frame.type === 'cell') {
      if (frame.row === null) return last;
      const { fn, within, range } = frame.row;
      const label = fn === 'lazy-seq' && within !== null ? `lazy-seq in ${within}` : fn;
      return linked(last, { role: 'stage', label, range, bodies: [] });
    }
    const { place } = frame;
    // The calls that a macro wrote are part of the form that the user wrote.
    if (place.expanded && (place.range === last?.range || /^(def|let$)/.test(place.operator ?? '')))
      return last;
    return linked(last, {
      role: 'call',
      label: this.labels.ofCall(place),
      range: place.range,
      bodies: [],
    });
  }

  private withBody(last: LiveLink | null, frame: BodyFrame): LiveLink {
    const { site } = frame.body;
    const bodies = [frame];
    if (site === null || site.place === null || site.kind === 'block') {
      const place = site?.place ?? null;
      const inside = place === null ? last?.bodies.length : place.range === last?.range;
      if (last !== null && inside)
        return linked(last.parent, { ...last, bodies: [...last.bodies, frame] });
      if (place === null)
        return linked(last, { role: 'top', label: 'top level', range: null, bodies });
      const { operator, within, range } = place;
      const label =
        operator === 'lazy-seq' && within !== null
          ? `lazy-seq in ${within}`
          : this.labels.ofCall(place);
      return linked(last, { role: 'body', label, range, bodies });
    }
    const { text } = this.labels.ofFunction(site);
    if (
      last?.role === 'call' &&
      (last.label === text || isLocal(last.label, last.parent) || isAlias(last.label, site.name))
    )
      return linked(last.parent, { ...last, role: 'function', bodies });
    return linked(last, { role: site.kind, label: text, range: site.place.range, bodies });
  }
}

/** Whether the var `operator` holds the function called `name`, as after `(def old price)`. */
function isAlias(operator: string, name: string | null): boolean {
  const found = name === null ? null : resolve(new Sym(null, operator));
  const held = found instanceof Var ? found.quietRoot : null;
  return typeof held === 'function' && functionName(held) === name;
}

const isLocal = (name: string, link: LiveLink | null): boolean =>
  link?.bodies.some((body) => body.has(name)) ?? false;
