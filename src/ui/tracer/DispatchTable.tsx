import type { ReactElement } from 'react';
import type { DispatchPicture } from '../../trace/dispatch/picture';
import { StepLink } from './StepLink';
import { View } from './View';
import './dispatch.css';

interface DispatchTableProps {
  readonly picture: DispatchPicture;
  readonly step: number;
  onStep(step: number): void;
}

export function DispatchTable({ picture, step, onStep }: DispatchTableProps): ReactElement {
  const { fn, by, value, methods, more } = picture;
  return (
    <View title="Dispatch" hidden={more}>
      <p className="dispatch-value">
        <code>{fn}</code> · {by}{' '}
        <code>
          <b>{value}</b>
        </code>
        {picture.step !== step && (
          <>
            {' '}
            · chosen at <StepLink step={picture.step} onStep={onStep} />
          </>
        )}
      </p>
      <ul className="dispatch-methods" aria-label="Methods">
        {methods.map(({ key, fate, relation, verdict }, position) => (
          <li key={position} data-fate={fate}>
            <code>{key}</code> <span>{relation}</span> <b>{verdict}</b>
          </li>
        ))}
        {methods.length === 0 && <li data-fate="passed">It has no methods.</li>}
      </ul>
    </View>
  );
}
