import type { ReactElement } from 'react';
import type { ChainPicture } from '../../trace/calls/chain';
import type { Link } from '../../trace/calls/events';
import { numeral } from '../../trace/sentence';
import { View } from './View';
import './chain.css';

const NOTES: Partial<Record<Link['role'], string>> = { stage: 'lazy', macro: 'macro' };

/** Side by side, a link with much under it would push the next arrow far from its name. */
function isWide(link: Link | number): boolean {
  if (typeof link === 'number') return false;
  return (
    link.locals.length > 3 ||
    link.locals.some((local) => local.join('').length > link.label.length + 16)
  );
}

export function CallChain({ chain }: { readonly chain: ChainPicture }): ReactElement {
  return (
    <View title="Who asked for this?" hidden={0}>
      {chain.length === 0 ? (
        <p className="chain-empty">No call is waiting at this step.</p>
      ) : (
        <ol className="chain" data-stacked={chain.some(isWide)}>
          {chain.map((link, position) => (
            <li key={position} aria-current={position === chain.length - 1 ? 'step' : undefined}>
              {typeof link === 'number' ? (
                <small>{numeral(link)} more</small>
              ) : (
                <ChainLink link={link} />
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
