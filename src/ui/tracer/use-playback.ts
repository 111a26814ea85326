import { useEffect, useEffectEvent, useState } from 'react';
import type { Trace } from '../../trace/events';

export interface Playback {
  readonly playing: boolean;
  readonly speed: number;
  setSpeed(speed: number): void;
  /** At the last step, playing starts over. */
  toggle(): void;
  /** Moves by hand, which pauses. Steps out of range go to the nearest end. */
  goTo(step: number): void;
}

export const SPEEDS = [0.5, 1, 2, 4, 8];

const READING_MS = 1400;
/** The steps inside a chunk are all alike, and there can be 32 of them. */
const CHUNK_MS = 300;

export function usePlayback(
  trace: Trace,
  { step, inChunk }: { readonly step: number; readonly inChunk: boolean },
  onStep: (step: number) => void,
): Playback {
  const last = trace.events.length - 1;
  const [played, setPlayed] = useState<Trace | null>(null);
  const [speed, setSpeed] = useState(1);
  const playing = played === trace && step < last;

  const advance = useEffectEvent(() => {
    if (step + 1 === last) setPlayed(null);
    onStep(step + 1);
  });
  useEffect(() => {
    if (!playing) return;
    const timer = setTimeout(advance, (inChunk ? CHUNK_MS : READING_MS) / speed);
    return () => clearTimeout(timer);
  }, [playing, step, inChunk, speed]);

  return {
    playing,
    speed,
    setSpeed,
    toggle() {
      setPlayed(playing ? null : trace);
      if (step === last) onStep(0);
    },
    goTo(target) {
      setPlayed(null);
      const next = Math.max(0, Math.min(last, target));
      if (next !== step) onStep(next);
    },
  };
}
