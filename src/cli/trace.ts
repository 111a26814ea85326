import type { Trace } from '../trace/events';
import { narrationTexts } from '../trace/narration';
import { plainText } from '../trace/sentence';
import { execute, readJob } from './execute';
import { report } from './report';

const FORMAT_VERSION = 1;

export async function trace(args: string[]): Promise<number> {
  const job = readJob(args);
  let output = '';
  const result = await execute(job, true, {
    write(stream, text) {
      if (stream === 'out') output += text;
      else process.stderr.write(text);
    },
  });

  const recorded: Trace = result.trace ?? { events: [], truncated: false };
  const texts = narrationTexts(recorded);
  const document = {
    version: FORMAT_VERSION,
    output,
    outcome: result.outcome,
    truncated: recorded.truncated,
    unwatched: recorded.unwatched ?? false,
    events: recorded.events.map((event, index) => ({
      ...event,
      line: event.range?.line ?? null,
      column: event.range?.column ?? null,
      text: texts[index],
    })),
    chains: recorded.chains,
    expansions: recorded.expansions,
    findings: (recorded.findings ?? []).map((finding) => ({
      ...finding,
      line: finding.range?.line ?? null,
      column: finding.range?.column ?? null,
      text: plainText(finding.text),
      cure: plainText(finding.cure),
    })),
  };
  process.stdout.write(`${JSON.stringify(document)}\n`);
  return report(job.file, result.outcome, job.program.code);
}
