import { chromium } from '@playwright/test';
import { existsSync, readFileSync } from 'node:fs';
import which from 'which';
import { attempt, fail } from './commands.js';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'];

/** @returns {string | undefined} the browser of CHROMIUM_PATH, else of PATH, else Playwright's */
export function findChromium() {
  const setting = process.env.CHROMIUM_PATH;
  if (setting) {
    const found = which.sync(setting, { nothrow: true });
    return found ?? fail(`CHROMIUM_PATH is "${setting}", which is not a program.`);
  }
  const onPath = NAMES.map((name) => which.sync(name, { nothrow: true })).find(Boolean);
  return onPath ?? [chromium.executablePath()].find((path) => existsSync(path));
}

/** @returns {void} */
export function ensureChromium() {
  if (findChromium()) return;
  console.log('The browser tests need Chromium, and none was found. Installing it.');
  // Debian's package comes first where it can, since it brings the system libraries it needs.
  if (process.getuid?.() === 0 && isDebian()) {
    attempt('apt-get update && DEBIAN_FRONTEND=noninteractive apt-get install -y chromium');
  }
  if (!findChromium()) attempt('npx playwright install --no-shell chromium');
  if (findChromium()) return;
  fail(`Chromium could not be installed. Do one of these, then run "npm test" again:
  - install it with your package manager, such as "sudo apt-get install chromium";
  - set CHROMIUM_PATH to the full path of a Chromium or Chrome that you have.`);
}

/** @returns {boolean} false on Ubuntu, whose package of that name only points at a snap */
function isDebian() {
  return (
    existsSync('/etc/os-release') && /^ID=debian$/m.test(readFileSync('/etc/os-release', 'utf8'))
  );
}
