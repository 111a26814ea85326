import * as v from 'valibot';
import { isNode, LineCounter, parseDocument } from 'yaml';
import { LessonError } from './lesson-error';

export const ID = /^[a-z0-9]+(-[a-z0-9]+)*$/;
export const ID_RULE = 'must be lower-case letters and digits, joined by hyphens';

export const Id = v.pipe(v.string('must be text'), v.regex(ID, ID_RULE));
export const Text = v.pipe(v.string('must be text'), v.trim(), v.nonEmpty('must not be empty'));

export interface YamlData<T> {
  readonly data: T;
  /** The file's line for the value at `path`, or for the nearest thing around it. */
  lineOf(...path: unknown[]): number;
}

/** Parses YAML that starts at `firstLine` of its file, and checks it against `schema`. */
export function readYaml<T>(
  text: string,
  firstLine: number,
  schema: v.GenericSchema<unknown, T>,
): YamlData<T> {
  const lineCounter = new LineCounter();
  const document = parseDocument(text, { lineCounter, prettyErrors: false, schema: 'failsafe' });
  const lineAt = (offset: number): number => lineCounter.linePos(offset).line + firstLine - 1;
  const lineOf = (...path: unknown[]): number => {
    const node = document.getIn(path, true);
    if (isNode(node) && node.range) return lineAt(node.range[0]);
    return path.length > 0 ? lineOf(...path.slice(0, -1)) : firstLine;
  };

  const [fault] = document.errors;
  if (fault) {
    const advice = 'Put quotes around text that starts with a backtick or holds a colon.';
    throw new LessonError(lineAt(fault.pos[0]), `This is not YAML: ${fault.message}. ${advice}`);
  }

  let value: unknown;
  try {
    value = document.toJS({ maxAliasCount: 0 });
  } catch {
    throw new LessonError(
      firstLine,
      'YAML aliases are not allowed. Quote text that starts with *.',
    );
  }

  const result = v.safeParse(schema, value ?? {});
  if (result.success) return { data: result.output, lineOf };
  // A misspelt key is both unknown and missing; the unknown one has a line to point at.
  const issue = result.issues.find(({ expected }) => expected === 'never') ?? result.issues[0];
  const path = issue.path?.map(({ key }) => key) ?? [];
  throw new LessonError(lineOf(...path), describe(issue, path.join('.')));
}

function describe(issue: v.BaseIssue<unknown>, key: string): string {
  if (issue.expected === 'never') return `"${key}" is not a known key.`;
  if (issue.input === undefined) return `"${key}" is missing.`;
  return key ? `"${key}" ${issue.message}.` : 'Expected lines of the form "key: value".';
}
