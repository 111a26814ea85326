/** Cuts out the middle, since the elements of a sequence often begin alike. */
export function elided(text: string, limit: number): string {
  const characters = [...text];
  if (characters.length <= limit) return text;
  const ending = Math.floor(limit / 2);
  return (
    betweenItems(text, limit) ??
    [...characters.slice(0, limit - ending - 1), '…', ...characters.slice(-ending)].join('')
  );
}

/** A collection reads better with whole items missing: `{:id 2, … 5}`. */
function betweenItems(text: string, limit: number): string | null {
  if (!/^[#([{]/.test(text)) return null;
  const words = text.split(' ');
  const ending = words.pop() === '…)' ? ' …)' : ` … ${text.slice(text.lastIndexOf(' ') + 1)}`;
  let start = '';
  for (const word of words) {
    const longer = start === '' ? word : `${start} ${word}`;
    if (longer.length + ending.length > limit) break;
    start = longer;
  }
  return start === '' ? null : start + ending;
}
