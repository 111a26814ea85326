import { useContext, useRef, useState, type ReactElement } from 'react';
import { isWide } from '../example/use-wide';
import { useActions, WorkbenchContext } from '../example/use-workbench';
import type { ExampleState } from '../example/workbench';
import { Gallery } from './Gallery';
import { downloadProgram, readProgram } from './program-file';
import { PROGRAM_ID } from './starter';
import type { StartingPoint } from './starting-points';

const UNNAMED = 'playground.clj';

/** The ways in and out for a whole program. */
export function ProgramButtons(): ReactElement {
  const workbench = useContext(WorkbenchContext)!;
  const actions = useActions();
  const [browsing, setBrowsing] = useState(false);
  const [problem, setProblem] = useState<string | null>(null);
  const picker = useRef<HTMLInputElement>(null);
  const fileName = useRef(UNNAMED);
  const example = (): ExampleState => workbench.getState().examples.get(PROGRAM_ID)!;

  function put(code: string, mode: 'repl' | 'script', name: string): void {
    // After several choices in a row, Undo must still lead to the learner's own text.
    if (example().replaced) actions.undoReplace(PROGRAM_ID);
    actions.replace(PROGRAM_ID, { code, mode });
    fileName.current = name;
    setProblem(null);
  }

  function choose({ code, view }: StartingPoint): void {
    put(code, 'repl', UNNAMED);
    actions.setDetail(PROGRAM_ID, view === 'callers');
    if (isWide()) actions.stepThrough(PROGRAM_ID);
  }

  async function open(file: File): Promise<void> {
    try {
      const name = /\.cljc?$/i.test(file.name) ? file.name : UNNAMED;
      put(await readProgram(file), example().program.mode, name);
    } catch (error) {
      setProblem(`${file.name} was not opened. ${(error as Error).message}`);
    }
  }

  return (
    <>
      <div className="program-buttons">
        <button className="button" onClick={() => setBrowsing(true)}>
          Gallery
        </button>
        <button className="button" onClick={() => picker.current!.click()}>
          Open a file
        </button>
        <button
          className="button"
          onClick={() => downloadProgram(example().program.code, fileName.current)}
        >
          Download
        </button>
        <input
          type="file"
          hidden
          ref={picker}
          onChange={({ target }) => {
            const file = target.files?.[0];
            if (file) void open(file).finally(() => (target.value = ''));
          }}
        />
      </div>
      {problem && (
        <div className="notice file-problem" role="alert">
          {problem} Your program is unchanged.
        </div>
      )}
      {browsing && <Gallery onChoose={choose} onClose={() => setBrowsing(false)} />}
    </>
  );
}
