/**
 * The storage key for `name`. It holds the site's base path, since sites on one host share their
 * storage. Every script lies in `assets/` under that path, whichever page loads it.
 */
export function siteKey(name: string): string {
  const base = new URL(import.meta.url).pathname.replace(/[^/]*\/[^/]*$/, '');
  return `realized:${base}:${name}`;
}
