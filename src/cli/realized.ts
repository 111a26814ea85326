#!/usr/bin/env node
import { version } from '../../package.json';
import { CommandError, EXIT } from './command-error';

const USAGE = `Usage:
  realized serve [--port N] [DIR]   Serve the built site, or DIR, on this machine
  realized run [options] FILE       Run a Clojure program
  realized trace [options] FILE     Run it, and print its steps as JSON
  realized explore [options] FILE   List every outcome of its races
  realized check [--verbose] DIR    Test a folder of lessons, or single .md files

Options of run, trace and explore:
  --repl           Also print the value of each top-level form
  --max-steps N    Stop after N steps (default 1000000000)
  --max-output N   Stop after N characters of output (default 100000000)
  --schedule S     Not explore: interleave threads by S, as explore lists it, or r-1, r-2, ...
  --detail         Only trace: add a step for every call and macro
  --json           Only explore: print JSON
  --max-runs N     Only explore: stop after N runs (default 10000)

Exit status: 0 done, 1 uncaught exception or failed check, 2 wrong call, 3 limit or deadlock.`;

async function main([command, ...args]: string[]): Promise<number> {
  if (command === 'help' || [command, ...args].some((arg) => arg === '--help' || arg === '-h')) {
    console.log(USAGE);
    return EXIT.ok;
  }
  // Each command loads only what it needs: start-up is most of a short run.
  switch (command) {
    case 'serve':
      return (await import('./serve')).serve(args);
    case 'run':
      return (await import('./run')).run(args);
    case 'trace':
      return (await import('./trace')).trace(args);
    case 'explore':
      return (await import('./explore')).explore(args);
    case 'check':
      return (await import('./check')).check(args);
    case '--version':
      console.log(version);
      return EXIT.ok;
    default:
      throw new CommandError(command ? `There is no command "${command}".\n\n${USAGE}` : USAGE);
  }
}

// A reader such as `head` may leave early, which is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code === 'EPIPE') process.exit(EXIT.ok);
  throw error;
});

main(process.argv.slice(2)).then(
  (status) => (process.exitCode = status),
  (error: unknown) => {
    if (!(error instanceof CommandError)) throw error;
    console.error(error.message);
    process.exitCode = error.status;
  },
);
