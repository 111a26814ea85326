import { pathToFileURL } from 'node:url';
import { runScripts } from './commands.js';
import { installWhatIsMissing } from './install.js';

installWhatIsMissing();
runScripts('build');

// In this process, so that whatever ends `npm start` ends the server too.
process.argv.splice(2, 0, 'serve');
await import(pathToFileURL('dist-cli/realized.js').href);
