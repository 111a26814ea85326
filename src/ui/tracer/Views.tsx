import { Fragment, type ReactElement, type ReactNode } from 'react';
import type { Trace } from '../../trace/events';
import type { Picture } from '../../trace/picture';
import type { ViewName } from '../../trace/views';
import { CallChain } from './CallChain';
import { DispatchTable } from './DispatchTable';
import { Findings } from './Findings';
import { MacroStages } from './MacroStages';
import { PendingCards } from './PendingCards';
import { ScopeFrames } from './ScopeFrames';
import { SequenceRows } from './SequenceRows';
import { ThreadLanes } from './ThreadLanes';

interface ViewsProps {
  readonly picture: Picture;
  readonly findings: Trace['findings'];
  readonly step: number;
  onStep(step: number): void;
  /** It goes above the others. */
  readonly first?: ViewName;
}

/** The views that have something to show at this step. */
export function Views({ picture, findings, step, onStep, first }: ViewsProps): ReactElement[] {
  const { macro, dispatch, rows, scopes, lanes, cards, chain } = picture;
  const views: Record<ViewName, ReactNode> = {
    macros: macro && <MacroStages picture={macro} step={step} onStep={onStep} />,
    dispatch: dispatch && <DispatchTable picture={dispatch} step={step} onStep={onStep} />,
    sequences: rows.shown.length > 0 && <SequenceRows rows={rows} onStep={onStep} />,
    scopes: scopes.shown.length > 0 && <ScopeFrames scopes={scopes} onStep={onStep} />,
    threads: lanes && <ThreadLanes picture={lanes} onStep={onStep} />,
    state: cards.shown.length > 0 && <PendingCards cards={cards} onStep={onStep} />,
    callers: chain && <CallChain chain={chain} folded={picture.foldedLinks} />,
    findings: !!findings?.length && <Findings findings={findings} step={step} onStep={onStep} />,
  };
  return Object.entries(views)
    .sort(([a], [b]) => Number(b === first) - Number(a === first))
    .map(([name, view]) => <Fragment key={name}>{view}</Fragment>);
}
