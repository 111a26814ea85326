import type { Candidate, MethodRuling } from '../../../trace/dispatch/events';
import { isTruthy, type MapLike, type Value } from '../../data/value';
import { JavaClass } from '../../host/java-class';
import type { DispatchObserver, Ruling } from '../../machine/observers/dispatch';
import type { Var } from '../../runtime/var';
import { extensionFor, interfaceOf, part } from '../../types/protocol';
import type { EventLog } from '../event-log';
import { preview } from '../preview';
import { isBundled } from './library-names';

const MAX_METHODS = 10;
const FATES: readonly Candidate['fate'][] = ['chosen', 'rival', 'beaten', 'passed'];

function entriesOf(map: Value): [Value, Value][] {
  const entries: [Value, Value][] = [];
  (map as MapLike | null)?.forEach((key, value) => void entries.push([key, value]));
  return entries;
}

const shortName = (value: Value): string => preview(value).replaceAll('java.lang.', '');

function isUsers(fn: Value): boolean {
  const name = typeof fn === 'function' ? fn.info?.name : undefined;
  return name !== undefined && !isBundled(name.split('/')[0]);
}

/** The table keeps its order, so that its rows hold still from call to call, unless it is long. */
function bounded(outcome: MethodRuling['outcome'], all: Candidate[]): MethodRuling {
  const methods = all.toSorted(
    (a, b) =>
      (all.length > MAX_METHODS ? FATES.indexOf(a.fate) - FATES.indexOf(b.fate) : 0) ||
      Number(a.match === 'default') - Number(b.match === 'default') ||
      (a.key < b.key ? -1 : 1),
  );
  return {
    outcome,
    methods: methods.slice(0, MAX_METHODS),
    more: Math.max(0, all.length - MAX_METHODS),
  };
}

/** Null when no method of the user's is involved. Keys are compared by identity, which runs nothing. */
function describe(ruling: Ruling, value: string): MethodRuling | null {
  const { rules, candidates, outcome } = ruling;
  const entries = entriesOf(rules.methods);
  const involved =
    'method' in ruling
      ? isUsers(ruling.method)
      : entries.length === 0 || entries.some(([, fn]) => isUsers(fn));
  if (!involved) return null;
  const methods = entries.flatMap(([key, fn]): Candidate[] => {
    const text = shortName(key);
    if (!candidates.includes(key)) {
      if (text === shortName(rules.fallback))
        return [{ key: text, match: 'default', fate: outcome === 'default' ? 'chosen' : 'passed' }];
      return isUsers(fn) ? [{ key: text, match: 'none', fate: 'passed' }] : [];
    }
    const match = text === value ? 'equal' : 'isa';
    if ('rivals' in ruling)
      return [{ key: text, match, fate: ruling.rivals.includes(key) ? 'rival' : 'passed' }];
    return [
      { key: text, match, fate: 'key' in ruling && ruling.key === key ? 'chosen' : 'beaten' },
    ];
  });
  return bounded(outcome, methods);
}

/** Records which method a multimethod or a protocol picks, and why. */
export class DispatchRecorder implements DispatchObserver {
  private readonly described = new WeakMap<Ruling, MethodRuling | null>();

  constructor(private readonly log: EventLog) {}

  methodChosen(fn: string, dispatchValue: Value, made: Ruling): void {
    if (this.log.full || this.described.get(made) === null) return;
    const value = shortName(dispatchValue);
    const ruling = this.described.get(made) ?? describe(made, value);
    this.described.set(made, ruling);
    if (ruling !== null) this.log.add({ kind: 'dispatch', fn, value, ruling });
  }

  protocolChosen(protocol: Value, fn: string, type: JavaClass | null): void {
    const { ns, symbol } = part(protocol, 'var') as Var;
    if (this.log.full || isBundled(ns.name)) return;
    const inline = type?.isSubclassOf(interfaceOf(protocol)) ?? false;
    const value = shortName(type);
    const extensions = entriesOf(part(protocol, 'impls'));
    const above = (key: Value): boolean =>
      key instanceof JavaClass &&
      type !== null &&
      (key.name === 'java.lang.Object' || type.isSubclassOf(key));
    const found = inline ? null : extensionFor(protocol, type);
    const fitting = extensions.filter(
      ([key, fns]) => fns === found && (key === type || above(key)),
    );
    const [chosen] = fitting.find(([key]) => key === type) ?? fitting[0] ?? [];
    const methods = extensions.map(([key]): Candidate => {
      const match = key === type ? 'equal' : above(key) ? 'isa' : 'none';
      return {
        key: shortName(key),
        match,
        fate: key === chosen ? 'chosen' : match === 'none' ? 'passed' : 'beaten',
      };
    });
    if (inline) methods.push({ key: value, match: 'equal', fate: 'chosen' });
    this.log.add({
      kind: 'protocol-dispatch',
      fn,
      protocol: symbol.name,
      value,
      inline,
      viaMetadata: isTruthy(part(protocol, 'extend-via-metadata')),
      ruling: bounded(inline || chosen !== undefined ? 'most-specific' : 'no-match', methods),
    });
  }
}
