import type { Binding, Chains, Invocation } from '../../../trace/calls/events';
import type { EventBody } from '../../../trace/events';
import type { Value } from '../../data/value';
import type { BodyObserver } from '../../machine/observers/bodies';
import type { BodySite, Place, Slots, WatchedBody } from '../../machine/place';
import type { Activity } from '../activity';
import type { EventLog } from '../event-log';
import { knownItems } from '../known-items';
import { preview } from '../preview';
import { BodyFrame } from './body-frame';
import { ChainBuilder, type LiveLink } from './chain-builder';
import { ChainTable } from './chain-table';
import { Labels } from './labels';

/** How far down the stack an earlier call of the same function is looked for. */
const RECURSION_REACH = 16;

const SHOWN_REST = 6;

/** The arguments that a rest parameter has gathered. */
function spread(gathered: Value): string[] {
  if (gathered === null) return [];
  const { items, rest } = knownItems(gathered, SHOWN_REST);
  return [...items.map((item) => preview(item)), ...(rest === null ? [] : ['…'])];
}

/** Follows the user's functions: gives each step its chain, and with `detail` each call its steps. */
export class BodyRecorder implements BodyObserver {
  private readonly labels: Labels;
  private readonly builder: ChainBuilder;
  private readonly table = new ChainTable();
  /** Where the latest exception was when it first left a body, for the step that reports it. */
  private thrown: { readonly error: Value; readonly link: LiveLink | null } | null = null;

  constructor(
    private readonly log: EventLog,
    code: string,
    private readonly detail: boolean,
  ) {
    this.labels = new Labels(code);
    this.builder = new ChainBuilder(this.labels);
    log.chainOf = (event) => this.chainOf(event);
  }

  get chains(): Chains {
    return this.table.data;
  }

  start(body: WatchedBody, captured: Value[], args: Value[]): void {
    if (this.log.full) return;
    const activity = this.log.activityOf();
    const frame = new BodyFrame(body, activity.frames.length, captured, args);
    activity.bodies.push(frame);
    if (!this.detail || body.site?.kind !== 'function') return;
    frame.call = this.invocation(activity, body, args);
    this.tell({ kind: 'fn-call', call: frame.call }, activity);
  }

  end(body: WatchedBody, result: Value): void {
    const activity = this.running(body);
    if (activity === null) return;
    const { call } = activity.bodies.at(-1)!;
    if (call !== null) this.tell({ kind: 'fn-return', call, value: preview(result) }, activity);
    if (activity.bodies.length === 1 && this.log.scheduler.current.parent === null)
      this.thrown = null;
    const frame = activity.bodies.pop()!;
    if (!this.keepForElement(activity, frame)) frame.forget();
  }

  fail(body: WatchedBody, error: Value): void {
    const activity = this.running(body);
    if (activity === null) return;
    const { call } = activity.bodies.at(-1)!;
    if (call !== null) this.tell({ kind: 'fn-throw', call, error: preview(error) }, activity);
    activity.bodies.at(-1)!.release();
    if (this.log.scheduler.current.parent === null && this.thrown?.error !== error)
      this.thrown = { error, link: this.builder.innermost(activity) };
    this.keepForElement(activity, activity.bodies.pop()!);
  }

  bind(slots: Slots, values: Value[]): void {
    if (!this.log.full) this.log.activityOf().bodies.at(-1)?.bind(slots, values);
  }

  recur(slots: Slots, values: Value[], place: Place | null, ofLoop: boolean): void {
    this.bind(slots, values);
    if (!this.detail || this.log.full || place === null || place.expanded) return;
    const frame = this.log.activityOf().bodies.at(-1);
    const target = ofLoop ? null : (frame?.call?.fn ?? null);
    const args = this.bindings(slots.names, values, ofLoop ? null : frame?.body.site);
    this.log.addDetail({ kind: 'recur', target, args }, place.range);
  }

  suspend(): void {
    const { bodies } = this.log.activityOf();
    for (let i = bodies.length - 1; i >= 0 && bodies[i].holding; i--) bodies[i].release();
  }

  /** The thread's activity, if `body` is its innermost. One that began during the set-up is not. */
  private running(body: WatchedBody): Activity | null {
    if (this.log.full) return null;
    const activity = this.log.activityOf();
    return activity.bodies.at(-1)?.body === body ? activity : null;
  }

  /** Keeps `body` if a row's cell called it, and so is about to tell what came of it. */
  private keepForElement(activity: Activity, body: BodyFrame): boolean {
    const cell = activity.frames.at(-1);
    if (cell?.type !== 'cell' || cell.row === null) return false;
    if (activity.bodies.at(-1)?.depth === body.depth) return false;
    body.release();
    activity.returned = { cell, body };
    return true;
  }

  private bindings(names: Slots['names'], values: Value[], site?: BodySite | null): Binding[] {
    return names.map((name, i) => [
      name ?? (site ? this.labels.ofParameter(site, i) : null),
      preview(values[i]),
    ]);
  }

  private invocation(activity: Activity, body: WatchedBody, args: Value[]): Invocation {
    const { text, named } = this.labels.ofFunction(body.site!);
    const link = this.builder.innermost(activity)!;
    const earlier = activity.bodies
      .slice(-RECURSION_REACH, -1)
      .findLast((other) => other.body === body);
    return {
      fn: named ? text : link.label,
      named: named || link.label !== text,
      args: this.bindings(body.params, args, body.site),
      ...(body.site!.variadic && { rest: spread(args.at(-1)!) }),
      ...(named && link.label !== text && { alias: link.label }),
      caller: link.parent === null || link.parent.role === 'top' ? null : link.parent.label,
      depth: (earlier?.call?.depth ?? 0) + 1,
    };
  }

  /** A call is marked where it is written, or else at the function. */
  private tell(event: EventBody, activity: Activity): void {
    this.log.addDetail(event, this.builder.innermost(activity)!.range);
  }

  private chainOf(event: EventBody): number | undefined {
    const activity = this.log.activityOf();
    const { kind } = event;
    if (kind === 'form-start') this.thrown = null;
    if (kind === 'error') return this.table.enter(this.thrown?.link ?? null, activity.printing);
    const { returned, frames, printing } = activity;
    let link = this.builder.innermost(activity);
    // An element is told just after the function that made it has returned, and still shows it.
    if (
      /^seq-(element|skip|fail)$/.test(kind) &&
      returned !== null &&
      returned.cell === frames.at(-1)
    ) {
      link = this.builder.extend(link, returned.body);
      activity.returned = null;
    }
    return this.table.enter(link, printing && kind !== 'form-end');
  }
}
