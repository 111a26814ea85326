import { appendEntry } from '../worker/entries';
import type { TranscriptEntry } from '../trace/transcript';
import { execute, readJob } from './execute';
import { report } from './report';

export async function run(args: string[]): Promise<number> {
  const job = readJob(args);
  const pending: TranscriptEntry[] = [];
  const { outcome } = await execute(job, false, {
    write: (stream, text) => appendEntry(pending, { kind: 'output', stream, text }),
    // Waiting for each write keeps the two streams in order, and a slow reader from filling memory.
    async flush() {
      for (const entry of pending.splice(0)) {
        const toErr = entry.kind === 'output' && entry.stream === 'err';
        await new Promise((done) => process[toErr ? 'stderr' : 'stdout'].write(entry.text, done));
      }
    },
  });
  return report(job.file, outcome, job.program.code);
}
