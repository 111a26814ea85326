import { PLAY_PATH } from './page';

export const NOT_FOUND_FILE = '404.html';

const UNKNOWN_BASE = '<base href="/" data-unknown />';

/** Tells the not-found page where the site's root is. `base` is a path that ends in a slash. */
export function withBase(html: string, base: string): string {
  const safe = base.replace(/^\/+/, '/').replace(/["&<>\\]/g, encodeURIComponent);
  return html.replace(UNKNOWN_BASE, () => `<base href="${safe}" />`);
}

/** Where nobody has told it, the root is the nearest folder above that has the site's manifest. */
const FIND_ROOT = `
      const base = document.querySelector('base[data-unknown]');
      const folders = base ? location.pathname.split('/').filter(Boolean) : [];
      for (; folders.length > 0; folders.pop()) {
        const root = '/' + folders.join('/') + '/';
        const reply = await fetch(root + 'manifest.webmanifest').catch(() => null);
        if (await reply?.json().catch(() => null)) {
          base.href = root;
          break;
        }
      }`;

/** A host shows this at any depth, where no relative address holds, so it loads no other file. */
export function notFoundPage(): string {
  return `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8" />
    <meta name="viewport" content="width=device-width, initial-scale=1" />
    <meta name="color-scheme" content="light dark" />
    <meta name="robots" content="noindex" />
    <title>Page not found · Realized</title>
    ${UNKNOWN_BASE}
    <link rel="icon" href="data:," />
    <style>
      body { margin: 0; background: #fbfaf7; color: #1c2230; font: 1.0625rem/1.6 system-ui, sans-serif; --accent: #18784f }
      @media (prefers-color-scheme: dark) { body { background: #14171d; color: #e4e7ee; --accent: #5cc896 } }
      main { max-width: 32rem; margin: 18vh auto 2rem; padding: 0 1.25rem }
      pre { padding-left: 1rem; border-left: 3px solid var(--accent); font: 0.9375rem/1.7 ui-monospace, monospace }
      h1 { margin: 1.5rem 0 0; font-size: 2rem; line-height: 1.2; letter-spacing: -0.025em }
      nav { display: flex; flex-wrap: wrap; gap: 0.5rem 1.5rem; font-weight: 600 }
      a, samp { color: var(--accent); text-underline-offset: 0.18em }
    </style>
  </head>
  <body>
    <main>
      <pre>(get pages this-address)\n<samp>=&gt; nil</samp></pre>
      <h1>Page not found</h1>
      <p>Nothing has been realized at this address. It may be mistyped, or cut short.</p>
      <nav aria-label="Site">
        <a href="./">Home</a>
        <a href="./#lessons">All lessons</a>
        <a href="${PLAY_PATH}">Playground</a>
      </nav>
    </main>
    <script type="module">${FIND_ROOT}
    </script>
  </body>
</html>
`;
}
