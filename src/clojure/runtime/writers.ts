import { Obj } from '../data/value';
import { javaClass, type JavaClass } from '../host/java-class';

/** What `*out*` can be bound to. */
export abstract class Writer extends Obj {
  abstract write(text: string): void;
}

export class ConsoleWriter extends Writer {
  constructor(readonly write: (text: string) => void) {
    super();
  }

  get javaClass(): JavaClass {
    return javaClass('java.io.OutputStreamWriter');
  }
}

export class StringWriter extends Writer {
  private text = '';

  get javaClass(): JavaClass {
    return javaClass('java.io.StringWriter');
  }

  write(text: string): void {
    this.text += text;
  }

  override toText(): string {
    return this.text;
  }
}
