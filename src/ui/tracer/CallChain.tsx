import { useState, type ReactElement } from 'react';
import type { ChainPicture } from '../../trace/calls/chain';
import type { Link } from '../../trace/calls/events';
import { numeral } from '../../trace/sentence';
import { View } from './View';
import './chain.css';
import './text-button.css';

const NOTES: Partial<Record<Link['role'], string>> = { stage: 'lazy', macro: 'macro' };

/** Side by side, a link with much under it would push the next arrow far from its name. */
function isWide(link: Link | number): boolean {
  if (typeof link === 'number') return false;
  return (
    link.locals.length > 3 ||
    link.locals.some((local) => local.join('').length > link.label.length + 16)
  );
}

interface CallChainProps {
  readonly chain: ChainPicture;
  /** The innermost of the links that `chain` folds away. */
  readonly folded: readonly Link[];
}

export function CallChain({ chain: short, folded }: CallChainProps): ReactElement {
  const [open, setOpen] = useState(false);
  const chain = short.flatMap((link) =>
    open && typeof link === 'number' ? [link, ...folded] : [link],
  );
  const foldLabel = (count: number): string => {
    if (!open) return `${numeral(count)} more`;
    const hidden = count - folded.length;
    return `${hidden > 0 ? `${numeral(hidden)} more, then ` : ''}${folded.length} unfolded`;
  };
  return (
    <View title="Who asked for this?" hidden={0}>
      {chain.length === 0 ? (
        <p className="chain-empty">No call is waiting at this step.</p>
      ) : (
        <ol className="chain" data-stacked={chain.some(isWide)}>
          {chain.map((link, position) => (
            <li key={position} aria-current={position === chain.length - 1 ? 'step' : undefined}>
              {typeof link !== 'number' ? (
                <ChainLink link={link} />
              ) : folded.length === 0 ? (
                <small>{numeral(link)} more</small>
              ) : (
                <button
                  type="button"
                  className="tracer-text-button"
                  aria-expanded={open}
                  onClick={() => setOpen(!open)}
                >
                  {foldLabel(link)}
                </button>
              )}
            </li>
          ))}
        </ol>
      )}
    </View>
  );
}

function ChainLink({ link }: { readonly link: Link }): ReactElement {
  const { role, label, range, locals, moreLocals } = link;
  const Name = role === 'top' || role === 'printer' ? 'span' : 'code';
  const notes = [
    label.startsWith('lazy-') ? undefined : NOTES[role],
    range && `line ${range.line}`,
  ];
  return (
    <div className="chain-link">
      <p>
        <Name className="chain-name">{label}</Name>{' '}
        <small>{notes.filter(Boolean).join(' · ')}</small>
      </p>
      {moreLocals > 0 && <small>{moreLocals} more</small>}
      {locals.map(([name, value]) => (
        <code key={name} className="chain-local">
          {name} = <b>{value}</b>
        </code>
      ))}
    </div>
  );
}
