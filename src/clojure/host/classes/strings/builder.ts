import { compareStrings } from '../../../data/equality';
import { StringBuilder } from '../../../data/string-builder';
import { asString, javaError, nullPointer } from '../../../data/throwable';
import type { Value } from '../../../data/value';
import { toIndex } from '../../../numbers/arithmetic';
import { isFixedInteger } from '../../../numbers/boxed';
import {
  asText,
  isCharSequence,
  lastIndexOf,
  outsideString,
  reversed,
  substring,
} from '../../../text/strings';
import { classTable, type ClassSpec } from '../../class-table';
import { noConstructor } from '../numbers/members';
import { valueOf } from './members';
import { asChar, textOfCodePoint } from './character';

function constructors(name: string): ClassSpec {
  function from(initial: Value): StringBuilder {
    if (isCharSequence(initial)) return new StringBuilder(asText(initial), name);
    if (!isFixedInteger(initial)) throw initial === null ? nullPointer() : noConstructor(name);
    const capacity = toIndex(initial);
    if (capacity < 0) throw javaError('java.lang.NegativeArraySizeException', String(capacity));
    return new StringBuilder('', name);
  }
  return { construct: [() => from(''), from] };
}

const part = (self: StringBuilder, from: Value, to: Value): string =>
  substring(self.text, toIndex(from), toIndex(to), 'start');

/** The end of the stretch may lie past the end of the text. */
function replace(self: StringBuilder, from: Value, to: Value, text: Value): StringBuilder {
  const [start, end] = [toIndex(from), Math.min(toIndex(to), self.count())];
  part(self, start, end);
  return self.splice(start, end, asString(text));
}

function replaceChar(self: StringBuilder, position: Value, text: string): StringBuilder {
  const index = toIndex(position);
  self.nth(index);
  return self.splice(index, index + 1, text);
}

function append(self: StringBuilder, text: string): StringBuilder {
  self.text += text;
  return self;
}

const BUILDER: ClassSpec<StringBuilder> = {
  methods: {
    append: [
      (self, value) => append(self, valueOf(value)),
      (self, text, from, to) => {
        const length = isCharSequence(text) ? toIndex(to) - toIndex(from) : toIndex(to);
        return append(
          self,
          substring(valueOf(text), toIndex(from), toIndex(from) + length, 'start'),
        );
      },
    ],
    appendCodePoint: (self, code) => append(self, textOfCodePoint(toIndex(code))),
    insert(self, position, value) {
      const [offset, text] = [toIndex(position), valueOf(value)];
      if (offset < 0 || offset > self.count())
        throw outsideString(`offset ${offset}, length ${self.count()}`);
      return self.splice(offset, offset, text);
    },
    replace,
    delete: (self, from, to) => replace(self, from, to, ''),
    deleteCharAt: (self, index) => replaceChar(self, index, ''),
    setCharAt(self, index, char) {
      replaceChar(self, index, asChar(char).toText());
      return null;
    },
    setLength(self, size) {
      const length = toIndex(size);
      if (length < 0) throw outsideString(`String index out of range: ${length}`);
      self.text = self.text.slice(0, length).padEnd(length, '\0');
      return null;
    },
    reverse: (self) => self.splice(0, Infinity, reversed(self.text)),
    length: (self) => self.count(),
    isEmpty: (self) => self.text === '',
    charAt: (self, index) => self.nth(toIndex(index)),
    indexOf: [
      (self, text) => self.text.indexOf(asString(text)),
      (self, text, from) => self.text.indexOf(asString(text), toIndex(from)),
    ],
    lastIndexOf: [
      (self, text) => lastIndexOf(self.text, asString(text)),
      (self, text, from) => lastIndexOf(self.text, asString(text), toIndex(from)),
    ],
    substring: [(self, from) => part(self, from, self.count()), part],
    subSequence: part,
    compareTo: (self, other) => compareStrings(self.text, asText(other)),
    ensureCapacity: (_self, _capacity) => null,
    trimToSize: (_self) => null,
  },
};

export const BUILDER_CLASSES = classTable({
  'java.lang.AbstractStringBuilder': BUILDER,
  'java.lang.StringBuilder': constructors('java.lang.StringBuilder'),
  'java.lang.StringBuffer': constructors('java.lang.StringBuffer'),
});
