import { useEffect, useRef, type ReactElement } from 'react';
import type { ViewName } from '../../trace/views';
import { STARTING_POINTS, type StartingPoint } from './starting-points';

const VIEWS: Record<ViewName, string> = {
  sequences: 'Sequences',
  threads: 'Threads',
  state: 'State',
  callers: 'Callers',
  scopes: 'Scopes',
  macros: 'Macros',
  dispatch: 'Dispatch',
  findings: 'Findings',
};

interface GalleryProps {
  onChoose(point: StartingPoint): void;
  onClose(): void;
}

export function Gallery({ onChoose, onClose }: GalleryProps): ReactElement {
  const dialog = useRef<HTMLDialogElement>(null);
  useEffect(() => dialog.current!.showModal(), []);

  return (
    <dialog className="gallery" aria-labelledby="gallery-title" ref={dialog} onClose={onClose}>
      <form method="dialog">
        <header>
          <h2 id="gallery-title">Starting points</h2>
          <button className="button">Close</button>
        </header>
        <p>Each one takes the place of your program. Undo brings yours back.</p>
        <ul>
          {STARTING_POINTS.map((point) => (
            <li key={point.title}>
              <button onClick={() => onChoose(point)}>
                <small>{VIEWS[point.view]}</small> <b>{point.title}</b> {point.blurb}
              </button>
            </li>
          ))}
        </ul>
      </form>
    </dialog>
  );
}
