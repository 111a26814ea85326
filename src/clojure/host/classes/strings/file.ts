import { arrayOf } from '../../../data/array';
import { Char } from '../../../data/char';
import { asFile, JavaFile } from '../../../data/file';
import { asString, illegalArgument, javaError } from '../../../data/throwable';
import type { Value } from '../../../data/value';
import { absolute, canonicalPath, files } from '../../../runtime/file-system';
import { runtime } from '../../../runtime/runtime';
import { stringArray } from '../../../text/arrays';
import { shared } from '../../../threads/waiting';
import { classTable, type ClassSpec } from '../../class-table';

export const toFile = (value: Value): JavaFile =>
  typeof value === 'string' ? new JavaFile(value) : asFile(value);

function createFile(file: JavaFile): boolean {
  const created = files().create(file, 'file');
  if (!files().exists(file)) throw javaError('java.io.IOException', 'No such file or directory');
  return created;
}

function temporaryFile(prefix: Value, suffix: Value, directory: Value): Value {
  if (asString(prefix).length < 3)
    throw illegalArgument(`Prefix string "${prefix}" too short: length must be at least 3`);
  return shared(() => {
    for (;;) {
      const name = `${prefix}${runtime().next('temporary file')}${asString(suffix ?? '.tmp')}`;
      const file = toFile(directory ?? '/tmp').child(name);
      if (createFile(file)) return file;
    }
  });
}

const onDisk = (operation: (file: JavaFile) => Value) => (self: JavaFile) =>
  shared(() => operation(self));

const listing = (wrap: (names: string[], directory: JavaFile) => Value) =>
  onDisk((self) => {
    const names = files().list(self);
    return names && wrap(names, self);
  });

const exists = onDisk((self) => files().exists(self));

const FILE: ClassSpec<JavaFile> = {
  construct: [
    (path) => new JavaFile(asString(path)),
    (parent, name) =>
      parent === null ? new JavaFile(asString(name)) : toFile(parent).child(asString(name)),
  ],
  fields: { separator: () => '/', separatorChar: () => Char.of(0x2f), pathSeparator: () => ':' },
  statics: {
    createTempFile: [(prefix, suffix) => temporaryFile(prefix, suffix, null), temporaryFile],
  },
  methods: {
    getName: (self) => self.name,
    getPath: (self) => self.path,
    getParent: (self) => self.parent?.path ?? null,
    getParentFile: (self) => self.parent,
    isAbsolute: (self) => self.isAbsolute,
    isHidden: (self) => self.name.startsWith('.'),
    getAbsolutePath: (self) => absolute(self).path,
    getAbsoluteFile: absolute,
    getCanonicalPath: canonicalPath,
    getCanonicalFile: (self) => new JavaFile(canonicalPath(self)),
    compareTo: (self, other) => self.compareTo(other),
    exists,
    canRead: exists,
    canWrite: exists,
    isFile: onDisk((self) => files().content(self) !== null),
    isDirectory: onDisk((self) => files().isDirectory(self)),
    length: onDisk((self) => files().content(self)?.bytes.length ?? 0),
    list: listing(stringArray),
    listFiles: listing((names, self) =>
      arrayOf(
        'java.io.File',
        names.map((name) => self.child(name)),
      ),
    ),
    createNewFile: onDisk(createFile),
    mkdir: onDisk((self) => files().create(self, 'directory')),
    mkdirs: onDisk((self) => files().makeDirectories(self)),
    delete: onDisk((self) => files().delete(self)),
    // Every file goes when the run ends.
    deleteOnExit: (_self) => null,
    renameTo: (self, to) => shared(() => files().rename(self, asFile(to))),
  },
};

export const FILE_CLASSES = classTable({ 'java.io.File': FILE });
