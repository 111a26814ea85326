/** Cuts out the middle, since the elements of a sequence often begin alike. */
export function elided(text: string, limit: number): string {
  const characters = [...text];
  if (characters.length <= limit) return text;
  const ending = Math.floor(limit / 2);
  return [...characters.slice(0, limit - ending - 1), '…', ...characters.slice(-ending)].join('');
}
