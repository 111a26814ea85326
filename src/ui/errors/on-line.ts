import type { SourceRange } from '../../trace/source-range';

export function onLine(range: SourceRange | null): string {
  return range ? ` on line ${range.line}` : '';
}
