import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { SERVICE_WORKER_FILE } from '../ui/offline/register';
import { NOT_FOUND_FILE, notFoundPage } from '../ui/page/not-found';
import { stampTag } from '../ui/page/stamp';
import { fingerprint, type SiteContent } from './site-pages';

/** Completes the site in `out`, which holds what Vite built and nothing else. */
export function writeSite(out: string, { pages, searchIndex }: SiteContent): void {
  const read = (path: string): Buffer => readFileSync(join(out, path));
  const write = (path: string, text: string): void => {
    mkdirSync(dirname(join(out, path)), { recursive: true });
    writeFileSync(join(out, path), text);
  };
  write(searchIndex.path, searchIndex.json);
  write(NOT_FOUND_FILE, notFoundPage());

  // Files are fetched one at a time, the evaluator first, so a first Run waits for nothing else.
  const isEvaluator = (name: string): number => Number(name.startsWith('worker-'));
  const assets = readdirSync(join(out, 'assets'))
    .sort((a, b) => isEvaluator(b) - isEvaluator(a))
    .map((name) => ({ url: `assets/${name}`, revision: null }));
  const others = readdirSync(out, { withFileTypes: true })
    .filter((file) => file.isFile() && !['index.html', SERVICE_WORKER_FILE].includes(file.name))
    .map(({ name }) => ({ url: name, revision: fingerprint(read(name)) }));
  const version = fingerprint(JSON.stringify([assets, others, ...pages]));

  for (const [path, html] of pages) {
    const stamped = html.replace('</head>', `${stampTag('site-version', version)}</head>`);
    write(`${path}index.html`, stamped);
  }
  const files = [
    ...assets,
    ...others,
    ...[...pages.keys()].map((path) => ({ url: `./${path}`, revision: version })),
  ];
  const site = JSON.stringify({ version, files });
  write(SERVICE_WORKER_FILE, `const SITE = ${site};\n${read(SERVICE_WORKER_FILE)}`);
}
