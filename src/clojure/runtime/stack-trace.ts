/** An exception's way through the program's text, in the shape of a Java stack trace. */
import { stringHashCode } from '../data/murmur3';
import { symbol } from '../data/names';
import type { Throwable } from '../data/throwable';
import { Obj, type Value } from '../data/value';
import { vector } from '../data/vector';
import { munge } from '../host/class-of';
import { javaClass, type JavaClass } from '../host/java-class';
import { runtime } from './runtime';

export class StackFrame extends Obj {
  constructor(
    readonly className: string,
    readonly method: string,
    readonly file: string | null,
    readonly line: number,
  ) {
    super();
  }

  get javaClass(): JavaClass {
    return javaClass('java.lang.StackTraceElement');
  }

  toVector(): Value {
    return vector(symbol(this.className), symbol(this.method), this.file, this.line);
  }

  override equiv(other: Value): boolean {
    return other instanceof StackFrame && other.toText() === this.toText();
  }

  override hashCode(): number {
    return stringHashCode(this.toText());
  }

  override printTo(printer: { print(value: Value): void }): void {
    printer.print(this.toVector());
  }

  override toText(): string {
    const where =
      this.file === null ? 'Unknown Source' : `${this.file}${this.line < 0 ? '' : `:${this.line}`}`;
    return `${this.className}.${this.method}(${where})`;
  }
}

const replaced = new WeakMap<Throwable, readonly StackFrame[]>();

export function setStackTrace(error: Throwable, frames: readonly StackFrame[]): void {
  replaced.set(error, frames);
}

/** A frame for each of the user's functions that `error` has passed through, innermost first. */
export function stackTraceOf(error: Throwable): readonly StackFrame[] {
  const { owners, options } = runtime();
  const file = options.fileName.replace(/.*[\\/]/, '');
  return (
    replaced.get(error) ??
    error.stack.map(({ range }) => {
      const parts = (owners.get(range) ?? 'user').split('/').map(munge);
      const name = parts.length === 1 ? `${parts[0]}$eval` : parts.join('$');
      return new StackFrame(name, 'invoke', file, range.line);
    })
  );
}

/** What `printStackTrace` writes. Frames that a cause shares with its effect are only counted. */
export function stackTraceText(error: Throwable, describe: (error: Throwable) => string): string {
  const seen = new Set<Throwable>();
  function write(link: Throwable, outer: readonly StackFrame[], indent: string, title: string) {
    if (seen.has(link)) return `${indent}${title}[CIRCULAR REFERENCE: ${describe(link)}]\n`;
    seen.add(link);
    const frames = stackTraceOf(link);
    let shared = 0;
    while (frames.at(-1 - shared)?.equiv(outer.at(-1 - shared) ?? null)) shared++;
    let text = `${indent}${title}${describe(link)}\n`;
    for (const frame of frames.slice(0, frames.length - shared))
      text += `${indent}\tat ${frame.toText()}\n`;
    if (shared > 0) text += `${indent}\t... ${shared} more\n`;
    for (const other of link.suppressed)
      text += write(other, frames, `${indent}\t`, 'Suppressed: ');
    if (link.cause !== null) text += write(link.cause, frames, indent, 'Caused by: ');
    return text;
  }
  return write(error, [], '', '');
}
