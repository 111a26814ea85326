/** A fault in what an author wrote. The message starts with `file:line` once the file is known. */
export class LessonError extends Error {
  constructor(
    readonly line: number,
    readonly reason: string,
    readonly file: string | null = null,
  ) {
    super(`${file === null ? 'line ' : `${file}:`}${line}: ${reason}`);
  }
}

/** Calls `read`, and names `file` in any `LessonError` that it throws. */
export function inFile<T>(file: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof LessonError ? new LessonError(error.line, error.reason, file) : error;
  }
}
