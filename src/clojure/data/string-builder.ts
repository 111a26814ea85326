import { javaClass, type JavaClass } from '../host/java-class';
import { outsideString } from '../text/strings';
import { Char } from './char';
import { seq } from './seq';
import { Obj, type Seq, type Value } from './value';

/** `StringBuilder`, or its older twin `StringBuffer`. */
export class StringBuilder extends Obj {
  constructor(
    public text = '',
    private readonly className = 'java.lang.StringBuilder',
  ) {
    super();
  }

  get javaClass(): JavaClass {
    return javaClass(this.className);
  }

  override toText(): string {
    return this.text;
  }

  override count(): number {
    return this.text.length;
  }

  override seq(): Seq | null {
    return seq(this.text);
  }

  override nth(index: number, notFound?: Value): Value {
    if (index >= 0 && index < this.text.length) return Char.of(this.text.charCodeAt(index));
    if (notFound !== undefined) return notFound;
    throw outsideString(`index ${index}, length ${this.text.length}`);
  }

  splice(from: number, to: number, inserted = ''): this {
    this.text = this.text.slice(0, from) + inserted + this.text.slice(to);
    return this;
  }
}
