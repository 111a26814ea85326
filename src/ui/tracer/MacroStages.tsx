import type { ReactElement } from 'react';
import type { Piece } from '../../trace/macros/layout';
import type { MacroPicture, Stage } from '../../trace/macros/picture';
import { StepLink } from './StepLink';
import { View } from './View';
import './macros.css';

interface MacroStagesProps {
  readonly picture: MacroPicture;
  readonly step: number;
  onStep(step: number): void;
}

export function MacroStages({ picture, step, onStep }: MacroStagesProps): ReactElement {
  const { kind, stages, compiled } = picture;
  const now = picture.step === step;
  return (
    <View title={kind === 'read' ? 'Reader' : 'Macros'} hidden={0}>
      <ol className="macro-stages">
        {stages.map((stage, position) => (
          <li
            key={position}
            aria-current={now && position === stages.length - 1 ? 'step' : undefined}
          >
            <StageView stage={stage} />
          </li>
        ))}
      </ol>
      <p className="macro-note">
        {kind === 'macro-call' && 'The macro is running, and has not returned its code.'}
        {kind === 'macro-expand' && now && (
          <>
            The macro wrote what is <span data-mark="made">bold</span>. The rest was there before.
          </>
        )}
        {kind !== 'macro-call' && !now && (
          <>
            {kind === 'read' ? 'Read' : compiled ? 'Expanded once,' : 'Expanded'} at{' '}
            <StepLink step={picture.step} onStep={onStep} />
            {compiled && ', before it ran. What runs is the expansion, not the macro'}.
          </>
        )}
      </p>
    </View>
  );
}

function StageView({ stage: { title, lines, notes } }: { readonly stage: Stage }): ReactElement {
  return (
    <>
      <small>{title}</small>
      {notes.map(({ code, text }) => (
        <p key={code} className="macro-note">
          <code>{code}</code> {text}.
        </p>
      ))}
      <pre>
        {lines.map((pieces, line) => (
          <code key={line}>{pieces.map(pieceText)}</code>
        ))}
      </pre>
    </>
  );
}

/** Syntax-quote puts a namespace on most names. It is shown, but recedes. */
function pieceText({ text, mark }: Piece, position: number): ReactElement {
  return (
    <span key={position} data-mark={mark}>
      {text
        .split(/(clojure\.core\/)/)
        .map((part, i) => (i % 2 === 1 ? <i key={i}>{part}</i> : part))}
    </span>
  );
}
