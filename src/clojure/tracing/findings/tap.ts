type Method = (...args: never[]) => void;
type Listeners<Target> = {
  [Name in keyof Target]?: Target[Name] extends (...args: infer Args) => unknown
    ? (...args: Args) => void
    : never;
};

/** Has `listeners` hear the calls of `target`'s methods too, before or after `target` does. */
export function tap<Target extends object>(
  target: Target,
  order: 'before' | 'after',
  listeners: Listeners<Target>,
): void {
  const methods = target as Record<string, Method>;
  for (const [name, listener] of Object.entries(listeners) as [string, Method][]) {
    const own = methods[name].bind(target);
    const [first, second] = order === 'before' ? [listener, own] : [own, listener];
    methods[name] = (...args) => {
      first(...args);
      second(...args);
    };
  }
}
