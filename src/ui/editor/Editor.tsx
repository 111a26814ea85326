import { isolateHistory } from '@codemirror/commands';
import { EditorView } from '@codemirror/view';
import { useEffectEvent, useLayoutEffect, useRef, type ReactElement } from 'react';
import type { Surroundings } from './assist/surroundings';
import { assistOnFocus } from './assist-on-focus';
import { useHydrated } from '../page/use-hydrated';
import { editorExtensions, type EditorEvents } from './extensions';
import { reveal, setMarks, type Mark } from './marks';
import { StaticCode } from './StaticCode';

interface EditorProps extends EditorEvents {
  readonly label: string;
  readonly code: string;
  /** The first is kept in view. */
  readonly marks: readonly Mark[];
  /** How the code is run, for evaluating one form of it. */
  readonly surroundings?: Surroundings;
}

/** Until scripts run it is plain highlighted code of the same size. */
export function Editor(props: EditorProps): ReactElement {
  return useHydrated() ? <LiveEditor {...props} /> : <StaticCode code={props.code} numbered />;
}

function LiveEditor(props: EditorProps): ReactElement {
  const { label, code, marks, surroundings, onChange, onRun, onPick } = props;
  const host = useRef<HTMLDivElement>(null);
  const editor = useRef<EditorView>(null);
  const changed = useEffectEvent(onChange);
  const run = useEffectEvent(onRun);
  const picked = useEffectEvent((offset: number) => onPick?.(offset));
  const currentCode = useEffectEvent(() => code);
  const currentSurroundings = useEffectEvent((): Surroundings => surroundings ?? { mode: 'repl' });

  useLayoutEffect(() => {
    const view = new EditorView({
      parent: host.current!,
      doc: currentCode(),
      extensions: [
        editorExtensions(label, {
          onChange: (text) => changed(text),
          onRun: () => run(),
          onPick: (offset) => picked(offset),
        }),
        assistOnFocus({ run: () => run(), surroundings: () => currentSurroundings() }),
      ],
    });
    editor.current = view;
    return () => view.destroy();
  }, [label]);

  // Reset and opened links arrive as edits of their own, so that undo brings the old text back.
  useLayoutEffect(() => {
    const view = editor.current!;
    if (view.state.doc.toString() === code) return;
    view.dispatch({
      changes: { from: 0, to: view.state.doc.length, insert: code },
      annotations: isolateHistory.of('full'),
    });
  }, [code]);

  useLayoutEffect(() => {
    const view = editor.current!;
    view.dispatch({ effects: setMarks.of(marks) });
    if (marks.length > 0) reveal(view, marks[0]);
  }, [marks]);

  return <div className="editor" ref={host} />;
}
