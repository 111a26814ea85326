import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync } from 'node:fs';
import { test as base } from './example';

/** `hosted` is a copy of the site under a base path, with a server that the test may stop. */
export const test = base.extend({
  hosted: async ({ context }, use, { outputDir }) => {
    const folder = `${outputDir}/my/course`;
    cpSync('dist', folder, { recursive: true });
    const server = spawn('node', ['dist-cli/realized.js', 'serve', '--port', '0', outputDir]);
    const ended = once(server, 'exit');
    const stop = () => (server.kill(), ended);
    const [address] = /http\S+/.exec(String(await once(server.stdout, 'data')));
    await use({ folder, root: `${address}my/course/`, stop });
    for (const page of context.pages()) await page.close();
    await stop();
  },
});
