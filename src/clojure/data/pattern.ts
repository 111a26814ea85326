import { javaClass, type JavaClass } from '../host/java-class';
import { javaError } from './throwable';
import { Obj } from './value';

/** A Java regular expression, run by the JavaScript engine. */
export class Pattern extends Obj {
  private readonly body: string;
  private readonly flags: string;

  constructor(readonly source: string) {
    super();
    const inline = /^\(\?([ims]+)\)/.exec(source);
    this.body = source.slice(inline?.[0].length ?? 0);
    this.flags = inline?.[1] ?? '';
    try {
      this.finder();
    } catch {
      throw javaError(
        'java.util.regex.PatternSyntaxException',
        `Unsupported or malformed pattern: ${source}`,
      );
    }
  }

  get javaClass(): JavaClass {
    return javaClass('java.util.regex.Pattern');
  }

  /** A fresh expression that finds each match in turn. */
  finder(): RegExp {
    return new RegExp(this.body, `g${this.flags}`);
  }

  matchWhole(text: string): RegExpExecArray | null {
    return new RegExp(`(?:${this.body})(?![^])`, `y${this.flags}`).exec(text);
  }

  override toText(): string {
    return this.source;
  }
}
