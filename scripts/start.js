import { pathToFileURL } from 'node:url';
import { runScripts } from './commands.js';
import { installWhatIsMissing } from './install.js';

// A signal sent to npm alone ends only the shell in between, which would leave the port taken.
const parent = process.ppid;
setInterval(() => process.ppid !== parent && process.exit(), 500).unref();

installWhatIsMissing();
runScripts('build');

process.argv.splice(2, 0, 'serve');
await import(pathToFileURL('dist-cli/realized.js').href);
