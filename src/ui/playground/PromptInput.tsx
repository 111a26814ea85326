import { useRef, useState, type KeyboardEvent, type ReactElement } from 'react';
import { preference } from '../saved/preference';
import { openBrackets } from './forms';
import { usePrompt } from './use-prompt';

const KEPT_INPUTS = 100;
const KEPT_LENGTH = 10_000;

/** Oldest first. */
const history = preference<readonly string[]>(
  'prompt-history',
  [],
  (stored): stored is string[] =>
    Array.isArray(stored) && stored.every((input) => typeof input === 'string'),
);

const unsent = preference('prompt-input', '', (stored) => typeof stored === 'string');

export function PromptInput(): ReactElement {
  const { namespace, busy, evaluate, stop } = usePrompt((prompt) => prompt);
  const [text, setText] = useState(unsent.get);
  const field = useRef<HTMLTextAreaElement>(null);
  /** How many inputs back the field is. At 0 it holds what is `unsent`. */
  const back = useRef(0);

  function type(next: string): void {
    back.current = 0;
    unsent.set(next);
    setText(next);
  }

  function submit(): void {
    field.current!.focus();
    if (busy || text.trim() === '') return;
    const earlier = history.get().filter((input) => input !== text);
    if (text.length <= KEPT_LENGTH) history.set([...earlier, text].slice(-KEPT_INPUTS));
    void evaluate(text);
    if (back.current === 0) return type('');
    back.current = 0;
    setText(unsent.get());
  }

  function recall(by: number): boolean {
    const to = back.current + by;
    if (to < 0 || to > history.get().length) return false;
    back.current = to;
    setText(to === 0 ? unsent.get() : history.get().at(-to)!);
    return true;
  }

  /** True if the key has been dealt with. */
  function press({
    key,
    shiftKey,
    ctrlKey,
    metaKey,
    currentTarget,
  }: KeyboardEvent<HTMLTextAreaElement>): boolean {
    const before = text.slice(0, currentTarget.selectionStart);
    const after = text.slice(currentTarget.selectionEnd);
    if (key === 'ArrowUp') return !shiftKey && !before.includes('\n') && recall(1);
    if (key === 'ArrowDown') return !shiftKey && !after.includes('\n') && recall(-1);
    if (key !== 'Enter') return false;
    if (ctrlKey || metaKey || (!shiftKey && openBrackets(text) === 0)) submit();
    else {
      const line = `\n${'  '.repeat(openBrackets(before) ?? 0)}`;
      currentTarget.setRangeText(line, before.length, currentTarget.selectionEnd, 'end');
      type(currentTarget.value);
    }
    return true;
  }

  return (
    <div className="prompt-input">
      <span aria-hidden="true">{namespace}=&gt;</span>
      <textarea
        ref={field}
        aria-label="Form to evaluate"
        aria-describedby="prompt-keys"
        rows={Math.min(10, text.split('\n').length)}
        value={text}
        spellCheck={false}
        autoCapitalize="off"
        autoComplete="off"
        autoCorrect="off"
        onChange={({ target }) => type(target.value)}
        onKeyDown={(event) => {
          if (!event.nativeEvent.isComposing && press(event)) event.preventDefault();
        }}
      />
      <button
        className="button"
        onClick={() => {
          if (busy) stop();
          else submit();
          field.current!.focus();
        }}
      >
        {busy ? 'Stop' : 'Evaluate'}
      </button>
    </div>
  );
}
