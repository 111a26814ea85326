import { nth } from '../../data/access';
import { asString } from '../../data/throwable';
import { StringWriter } from '../../runtime/writers';
import type { ClassSpec } from '../class-table';

const STRING: ClassSpec<string> = {
  methods: {
    length: (self) => self.length,
    charAt: (self, index) => nth(self, index),
    toUpperCase: (self) => self.toUpperCase(),
    toLowerCase: (self) => self.toLowerCase(),
    startsWith: (self, prefix) => self.startsWith(asString(prefix)),
    endsWith: (self, suffix) => self.endsWith(asString(suffix)),
    contains: (self, part) => self.includes(asString(part)),
  },
};

export const STRING_CLASSES: Record<string, ClassSpec> = {
  'java.lang.String': STRING,
  'java.io.StringWriter': { construct: () => new StringWriter() },
};
