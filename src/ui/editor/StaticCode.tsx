import type { ReactElement, ReactNode } from 'react';
import { COLOURED, tokenizeLines, type Token } from './tokens';

interface StaticCodeProps {
  readonly code: string;
  readonly numbered?: boolean;
}

export function StaticCode({ code, numbered = false }: StaticCodeProps): ReactElement {
  return (
    <pre className={numbered ? 'code numbered' : 'code'}>
      {tokenizeLines(code).map((tokens, line) => (
        <code key={line}>{colour(tokens)}</code>
      ))}
    </pre>
  );
}

/** Plain text is joined up, since React writes a comment between any two pieces of it. */
function colour(tokens: readonly Token[]): ReactNode[] {
  const parts: ReactNode[] = [];
  let plain = '';
  for (const { kind, text } of tokens) {
    if (COLOURED.some((coloured) => coloured === kind)) {
      parts.push(
        plain,
        <span key={parts.length} className={`token-${kind}`}>
          {text}
        </span>,
      );
      plain = '';
    } else {
      plain += text;
    }
  }
  return [...parts, `${plain}\n`];
}
