/** What the build tells every page about the site as a whole, each in a `<meta>`. */
export type Stamp = 'search-index' | 'site-version';

export function stampTag(name: Stamp, value: string): string {
  return `<meta name="${name}" content="${value}" />`;
}

export function readStamp(name: Stamp): string | undefined {
  return document.querySelector<HTMLMetaElement>(`meta[name="${name}"]`)?.content;
}
