// The scripts of `npm start` and `npm test` are JavaScript: they run before anything is installed.
import { spawnSync } from 'node:child_process';

/**
 * Runs a command line in the foreground, and tells whether it succeeded.
 * @param {string} command
 * @returns {boolean}
 */
export function attempt(command) {
  return spawnSync(command, { shell: true, stdio: 'inherit' }).status === 0;
}

/**
 * @param {string} message
 * @returns {never}
 */
export function fail(message) {
  console.error(`\n${message}`);
  process.exit(1);
}

/**
 * Runs scripts of package.json in turn, and exits at the first that fails.
 * @param {string[]} names
 * @returns {void}
 */
export function runScripts(...names) {
  for (const name of names) {
    console.log(`> npm run ${name}`);
    if (!attempt(`npm run --silent ${name}`)) fail(`"npm run ${name}" failed.`);
  }
}
