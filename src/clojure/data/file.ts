import { javaClass, type JavaClass } from '../host/java-class';
import { compareStrings } from './equality';
import { stringHashCode } from './murmur3';
import { cast } from './throwable';
import { Obj, type Value } from './value';

/** `java.io.File`: a path, whether or not anything is there. */
export class JavaFile extends Obj {
  readonly path: string;

  constructor(path: string) {
    super();
    this.path = path.replace(/\/+/g, '/').replace(/(?!^)\/$/, '');
  }

  get javaClass(): JavaClass {
    return javaClass('java.io.File');
  }

  get name(): string {
    return this.path.slice(this.path.lastIndexOf('/') + 1);
  }

  get parent(): JavaFile | null {
    const slash = this.path.lastIndexOf('/');
    return slash < 0 || this.path === '/' ? null : new JavaFile(this.path.slice(0, slash + 1));
  }

  get isAbsolute(): boolean {
    return this.path.startsWith('/');
  }

  child(name: string): JavaFile {
    return new JavaFile(`${this.path}/${name}`);
  }

  override equiv(other: Value): boolean {
    return other instanceof JavaFile && other.path === this.path;
  }

  override hashCode(): number {
    return stringHashCode(this.path) ^ 1234321;
  }

  override compareTo(other: Value): number {
    return compareStrings(this.path, asFile(other).path);
  }

  override toText(): string {
    return this.path;
  }
}

export const asFile = (value: Value): JavaFile => cast(value, JavaFile, 'java.io.File');
