import { once } from 'node:events';
import { existsSync, readFileSync, statSync } from 'node:fs';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join, resolve } from 'node:path';
import { unescape } from 'node:querystring';
import { fileURLToPath } from 'node:url';
import sirv from 'sirv';
import { NOT_FOUND_FILE, withBase } from '../ui/page/not-found';
import { readArguments, wholeNumber } from './arguments';
import { CommandError, EXIT } from './command-error';

const HOST = '127.0.0.1';
const USUAL_PORT = 4173;

/** Resolves once the server listens, which then keeps the process alive. */
export async function serve(args: string[]): Promise<number> {
  const { values, positionals } = readArguments(args, { port: { type: 'string' } });
  if (positionals.length > 1) throw new CommandError('Name at most one DIR to serve.');
  const port = values.port === undefined ? null : wholeNumber('--port', values.port, 0, 65535);

  // Every chunk of the built command lies in dist-cli/, beside dist/.
  const builtSite = join(fileURLToPath(import.meta.url), '../../dist');
  const folder = resolve(positionals[0] ?? builtSite);
  if (!isFolder(folder)) {
    const advice = positionals.length === 0 ? ' Build the site with "npm run build".' : '';
    throw new CommandError(`There is no folder ${folder}.${advice}`);
  }

  const server = siteServer(folder);
  try {
    await listen(server, port ?? USUAL_PORT);
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    const cause = code === 'EADDRINUSE' ? `Port ${port} is in use.` : `${message}.`;
    if (port !== null) throw new CommandError(`${cause} Pick another with --port.`);
    await listen(server, 0);
  }
  console.log(`Realized is at http://${HOST}:${(server.address() as AddressInfo).port}/`);
  return EXIT.ok;
}

function siteServer(folder: string): Server {
  // `dev` looks at the disk on each request, so a rebuilt site needs no restart.
  const files = sirv(folder, { dev: true, etag: true });
  return createServer((request, response) => {
    const [, path, query] = /^([^?]*)(.*)$/s.exec(request.url ?? '/')!;
    const notFound = (): void => {
      const page = notFoundAbove(folder, path);
      const type = page === null ? 'text/plain' : 'text/html; charset=utf-8';
      response.writeHead(404, { 'content-type': type }).end(page ?? 'Not found\n');
    };
    if (path.includes('..') || path.includes('%00')) return notFound();
    // Pages link by relative address, which only works from an address that ends in a slash.
    if (!path.endsWith('/') && isFolder(join(folder, path))) {
      response.writeHead(302, { location: `./${path.split('/').at(-1)}/${query}` }).end();
      return;
    }
    files(request, response, notFound);
  });
}

/** The not-found page of the innermost site that `path` lies in. */
function notFoundAbove(folder: string, path: string): string | null {
  let found = null;
  let base = '';
  for (const name of path.split('/').slice(0, -1)) {
    base += `${name}/`;
    const inner = join(folder, unescape(base));
    if (unescape(name).includes('..') || !isFolder(inner)) break;
    const file = join(inner, NOT_FOUND_FILE);
    if (existsSync(file) && !isFolder(file)) found = withBase(readFileSync(file, 'utf8'), base);
  }
  return found;
}

async function listen(server: Server, port: number): Promise<void> {
  await once(server.listen(port, HOST), 'listening');
}

function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}
