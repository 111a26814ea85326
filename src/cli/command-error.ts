export const EXIT = { ok: 0, failed: 1, wrongCall: 2, limit: 3 } as const;

/** Ends the command with this message on stderr, and no stack trace. */
export class CommandError extends Error {
  constructor(
    message: string,
    readonly status: number = EXIT.wrongCall,
  ) {
    super(message);
  }
}
