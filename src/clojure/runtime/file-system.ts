/** The files that a program can see. They live in memory, and each run starts with none. */
import { JavaFile } from '../data/file';
import { javaError, type Throwable } from '../data/throwable';
import { runtime, type Runtime } from './runtime';

export const WORKING_DIRECTORY = new JavaFile('/project');

/** In bytes, for all that a run writes. */
export const DISK_SIZE = 100_000_000;

/** A file's bytes, kept as `text/bytes.ts` describes. */
interface Content {
  bytes: string;
}

const DIRECTORY = 'directory';

export const absolute = (file: JavaFile): JavaFile =>
  file.isAbsolute ? file : WORKING_DIRECTORY.child(file.path);

/** The absolute path, without `.` and `..`. */
export function canonicalPath(file: JavaFile): string {
  const names: string[] = [];
  for (const name of absolute(file).path.split('/')) {
    if (name === '..') names.pop();
    else if (name !== '' && name !== '.') names.push(name);
  }
  return `/${names.join('/')}`;
}

class FileSystem {
  private readonly entries = new Map<string, Content | typeof DIRECTORY>(
    ['/', '/tmp', WORKING_DIRECTORY.path].map((path) => [path, DIRECTORY]),
  );
  private used = 0;

  private entry(file: JavaFile | null): Content | typeof DIRECTORY | undefined {
    return file === null || file.path === '' ? undefined : this.entries.get(canonicalPath(file));
  }

  exists(file: JavaFile): boolean {
    return this.entry(file) !== undefined;
  }

  isDirectory(file: JavaFile | null): boolean {
    return this.entry(file) === DIRECTORY;
  }

  content(file: JavaFile): Content | null {
    const found = this.entry(file);
    return typeof found === 'object' ? found : null;
  }

  /** The names in a directory, sorted; null for anything else. */
  list(file: JavaFile): string[] | null {
    if (!this.isDirectory(file)) return null;
    const path = canonicalPath(file);
    const all = Array.from(this.entries.keys(), (key) => new JavaFile(key));
    return all.flatMap(({ parent, name }) => (parent?.path === path ? [name] : [])).sort();
  }

  /** False if the name is taken, or its directory is missing. */
  create(file: JavaFile, kind: 'file' | 'directory'): boolean {
    if (file.path === '' || this.exists(file) || !this.isDirectory(absolute(file).parent))
      return false;
    this.entries.set(canonicalPath(file), kind === 'file' ? { bytes: '' } : DIRECTORY);
    return true;
  }

  makeDirectories(file: JavaFile): boolean {
    const missing: JavaFile[] = [];
    let at: JavaFile | null = new JavaFile(canonicalPath(file));
    for (; at !== null && !this.exists(at); at = at.parent) missing.unshift(at);
    return missing.length > 0 && missing.every((directory) => this.create(directory, 'directory'));
  }

  delete(file: JavaFile): boolean {
    if (!this.exists(file) || this.list(file)?.length) return false;
    this.used -= this.content(file)?.bytes.length ?? 0;
    return this.entries.delete(canonicalPath(file));
  }

  rename(from: JavaFile, to: JavaFile): boolean {
    const [old, fresh] = [canonicalPath(from), canonicalPath(to)];
    const blocked = this.isDirectory(to) || !this.isDirectory(absolute(to).parent);
    if (!this.exists(from) || blocked || fresh.startsWith(`${old}/`) || old === '/') return false;
    for (const [path, entry] of [...this.entries]) {
      if (!`${path}/`.startsWith(`${old}/`)) continue;
      this.entries.delete(path);
      this.entries.set(fresh + path.slice(old.length), entry);
    }
    return true;
  }

  private cannotOpen(file: JavaFile): Throwable {
    const reason = this.isDirectory(file) ? 'Is a directory' : 'No such file or directory';
    return javaError('java.io.FileNotFoundException', `${file.path} (${reason})`);
  }

  read(file: JavaFile): string {
    const content = this.content(file);
    if (content === null) throw this.cannotOpen(file);
    return content.bytes;
  }

  /** Makes the file, or empties it unless `append` is set. The result adds bytes to it. */
  open(file: JavaFile, append: boolean): (bytes: string) => void {
    this.create(file, 'file');
    const content = this.content(file);
    if (content === null) throw this.cannotOpen(file);
    if (!append) {
      this.used -= content.bytes.length;
      content.bytes = '';
    }
    return (bytes) => {
      if (this.used + bytes.length > DISK_SIZE)
        throw javaError('java.io.IOException', 'No space left on device');
      this.used += bytes.length;
      content.bytes += bytes;
    };
  }
}

const systems = new WeakMap<Runtime, FileSystem>();

/** The running program's files. Threads share them, so use them inside `shared`. */
export function files(): FileSystem {
  let found = systems.get(runtime());
  if (found === undefined) systems.set(runtime(), (found = new FileSystem()));
  return found;
}
