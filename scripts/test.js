import { runScripts } from './commands.js';
import { installWhatIsMissing } from './install.js';

installWhatIsMissing();
runScripts('check:format', 'check:lint', 'check:types', 'test:unit', 'build');

const { ensureChromium } = await import('./chromium.js');
ensureChromium();
runScripts('test:e2e');
