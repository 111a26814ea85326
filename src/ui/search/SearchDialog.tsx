import {
  useEffect,
  useId,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
  type KeyboardEvent,
  type ReactElement,
} from 'react';
import { loadFinder, type Finder } from './load-index';

interface SearchDialogProps {
  readonly root: string;
  onClose(): void;
}

const MOVES: Partial<Record<string, number>> = { ArrowUp: -1, ArrowDown: 1 };

export function SearchDialog({ root, onClose }: SearchDialogProps): ReactElement {
  const dialog = useRef<HTMLDialogElement>(null);
  const list = useId();
  const [finder, setFinder] = useState<Finder | 'loading' | 'failed'>('loading');
  const [query, setQuery] = useState('');
  const [chosen, setChosen] = useState(0);
  const places = useMemo(() => (typeof finder === 'string' ? [] : finder(query)), [finder, query]);
  const option = (at: number): HTMLElement | null => document.getElementById(list + at);
  const close = (): void => dialog.current?.close();

  useLayoutEffect(() => dialog.current?.showModal(), []);
  useEffect(() => {
    loadFinder(root).then(
      (loaded) => setFinder(() => loaded),
      () => setFinder('failed'),
    );
  }, [root]);

  function onKeyDown(event: KeyboardEvent): void {
    const move = MOVES[event.key];
    if (event.nativeEvent.isComposing || places.length === 0) return;
    if (event.key === 'Enter') option(chosen)?.click();
    else if (move) {
      const next = (chosen + move + places.length) % places.length;
      setChosen(next);
      option(next)?.scrollIntoView({ block: 'nearest' });
    } else return;
    event.preventDefault();
  }

  function status(): string {
    if (finder === 'failed') return 'Search could not be loaded. Check your connection and reload.';
    if (!query.trim()) return 'Ask as you would ask a friend: “map not printing”, or just “swap!”.';
    if (finder === 'loading') return 'Loading…';
    if (places.length === 0) return 'Nothing found. Try other words, or the name of a function.';
    return places.length === 1 ? '1 result' : `${places.length} results, best first`;
  }

  return (
    <dialog
      className="search"
      aria-label="Search the lessons"
      ref={dialog}
      onClose={onClose}
      onClick={({ target }) => target === dialog.current && close()}
    >
      <div className="search-field">
        <input
          role="combobox"
          aria-label="Question or function"
          aria-autocomplete="list"
          aria-controls={list}
          aria-expanded={places.length > 0}
          aria-activedescendant={places.length > 0 ? list + chosen : undefined}
          placeholder="A question, or a function"
          autoCapitalize="off"
          autoComplete="off"
          autoCorrect="off"
          spellCheck={false}
          enterKeyHint="go"
          maxLength={300}
          value={query}
          onChange={({ target }) => {
            setQuery(target.value);
            setChosen(0);
          }}
          onKeyDown={onKeyDown}
        />
        <button className="button" onClick={close}>
          Close
        </button>
      </div>
      <p role="status">{status()}</p>
      <div key={query} id={list} role="listbox" aria-label="Results" hidden={places.length === 0}>
        {places.map(({ id, lesson, section, excerpt }, at) => (
          <a
            key={id}
            id={list + at}
            href={root + id}
            role="option"
            aria-selected={at === chosen}
            onFocus={() => setChosen(at)}
            onClick={({ ctrlKey, metaKey }) => ctrlKey || metaKey || close()}
          >
            <b>{lesson}</b> {section && <i>{section}</i>} <span>{excerpt}</span>
          </a>
        ))}
      </div>
    </dialog>
  );
}
