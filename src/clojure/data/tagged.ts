/** Reader syntax that is kept as data instead of being acted on. */
import { javaClass, type JavaClass } from '../host/java-class';
import { javaEquals, javaHashCode } from './equality';
import { keyword, type Sym } from './names';
import { Obj, type Value } from './value';

type Printer = Parameters<NonNullable<Obj['printTo']>>[0];

/** A form, and one more thing about it that can be looked up under `markKey`. */
abstract class MarkedForm extends Obj {
  constructor(
    private readonly markKey: string,
    protected readonly mark: Value,
    readonly form: Value,
  ) {
    super();
  }

  override lookup<Missing>(key: Value, notFound: Missing): Value | Missing {
    if (key === keyword('form')) return this.form;
    return key === keyword(this.markKey) ? this.mark : notFound;
  }

  override equiv(other: Value): boolean {
    return (
      other instanceof MarkedForm &&
      javaEquals(this.mark, other.mark) &&
      javaEquals(this.form, other.form)
    );
  }
}

export class TaggedLiteral extends MarkedForm {
  constructor(tag: Sym | null, form: Value) {
    super('tag', tag, form);
  }

  get javaClass(): JavaClass {
    return javaClass('clojure.lang.TaggedLiteral');
  }

  override hashCode(): number {
    return (Math.imul(31, javaHashCode(this.mark)) + javaHashCode(this.form)) | 0;
  }

  override printTo(printer: Printer): void {
    printer.write('#');
    printer.print(this.mark);
    printer.write(' ');
    printer.print(this.form);
  }
}

export class ReaderConditional extends MarkedForm {
  constructor(form: Value, splicing: boolean) {
    super('splicing?', splicing, form);
  }

  get javaClass(): JavaClass {
    return javaClass('clojure.lang.ReaderConditional');
  }

  override hashCode(): number {
    return (Math.imul(31, javaHashCode(this.form)) + javaHashCode(this.mark)) | 0;
  }

  override printTo(printer: Printer): void {
    printer.write(this.mark ? '#?@' : '#?');
    printer.print(this.form);
  }
}
