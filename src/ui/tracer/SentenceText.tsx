import type { ReactElement } from 'react';
import type { Sentence } from '../../trace/sentence';

export function SentenceText({ sentence }: { readonly sentence: Sentence }): ReactElement {
  return (
    <>
      {sentence.map(({ style: Style, text }, position) =>
        Style === 'text' ? text : <Style key={position}>{text}</Style>,
      )}
    </>
  );
}
