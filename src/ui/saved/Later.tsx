import {
  useEffect,
  useState,
  type ComponentProps,
  type ComponentType,
  type ReactElement,
} from 'react';
import type * as Parts from './later-parts';

type Name = keyof typeof Parts;
type LaterProps<N extends Name> = { readonly part: N } & ComponentProps<(typeof Parts)[N]>;

let loaded: typeof Parts | undefined;

/** A part that most visits never show, and that is fetched when one does. */
export function Later<N extends Name>({ part, ...props }: LaterProps<N>): ReactElement | null {
  const [parts, setParts] = useState<typeof Parts | 'failed' | undefined>(loaded);
  useEffect(() => {
    import('./later-parts').then(
      (module) => setParts((loaded = module)),
      () => setParts('failed'),
    );
  }, []);

  if (!parts) return null;
  if (parts === 'failed') {
    return <p className="draft-note">Your saved work cannot be shown. Check your connection.</p>;
  }
  const Part = parts[part] as ComponentType<object>;
  return <Part {...props} />;
}
