import { existsSync, readFileSync } from 'node:fs';
import { attempt, fail } from './commands.js';

/** @typedef {{ version?: string, optional?: boolean }} LockedPackage */

/**
 * @param {string} path
 * @returns {{ version?: string, packages: Record<string, LockedPackage> }}
 */
function readJson(path) {
  return JSON.parse(readFileSync(path, 'utf8'));
}

/** @returns {boolean} whether every package that the lockfile requires is there, at its version */
function isInstalled() {
  return Object.entries(readJson('package-lock.json').packages).every(([folder, locked]) => {
    if (folder === '' || locked.optional) return true;
    const manifest = `${folder}/package.json`;
    return existsSync(manifest) && readJson(manifest).version?.replace(/^v/, '') === locked.version;
  });
}

/** @returns {void} */
export function installWhatIsMissing() {
  const [major, minor] = process.versions.node.split('.').map(Number);
  if (major < 20 || (major === 20 && minor < 19)) {
    fail(`Realized needs Node.js 20.19 or later, and this is ${process.version}.`);
  }
  if (isInstalled()) return;
  console.log('> npm ci');
  if (!attempt('npm ci --include=dev --no-audit --no-fund')) {
    fail('The packages could not be installed. Check your connection, and try again.');
  }
}
