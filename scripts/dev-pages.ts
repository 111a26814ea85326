import { readFileSync } from 'node:fs';
import type { Plugin } from 'vite';
import type * as SitePages from '../src/cli/site-pages.ts';

/** Renders each page on request under `npm run dev`, and reloads it when a lesson is saved. */
export function devPages(): Plugin {
  return {
    name: 'dev-pages',
    configureServer(server) {
      server.watcher.on('change', (file) => {
        if (/\.(md|yaml)$/.test(file)) server.ws.send({ type: 'full-reload' });
      });
      server.middlewares.use(async (request, response, next) => {
        const [path] = (request.url ?? '').split('?');
        if (!path.endsWith('/') && !path.startsWith('/assets/search-')) return next();
        try {
          const site = (await server.ssrLoadModule('/src/cli/site-pages.ts')) as typeof SitePages;
          const shell = await server.transformIndexHtml('/', readFileSync('index.html', 'utf8'));
          const { pages, searchIndex } = site.siteContent('content', shell);
          if (!path.endsWith('/')) return void response.end(searchIndex.json);
          const html = pages.get(path.slice(1));
          response.writeHead(html ? 200 : 404, { 'content-type': 'text/html' }).end(html);
        } catch (error) {
          next(error);
        }
      });
    },
  };
}
