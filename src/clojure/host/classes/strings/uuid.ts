import { asString } from '../../../data/throwable';
import { numberedUuid, parseUuid, Uuid } from '../../../data/uuid';
import { toLong } from '../../../numbers/arithmetic';
import { long } from '../../../numbers/boxed';
import { runtime } from '../../../runtime/runtime';
import type { ClassSpec } from '../../class-table';

/** Each run gets the same series. */
export const randomUuid = (): Uuid => numberedUuid(runtime().next('uuid'));

export const UUID: ClassSpec<Uuid> = {
  construct: (high, low) => new Uuid(BigInt(toLong(high)), BigInt(toLong(low))),
  statics: { randomUUID: randomUuid, fromString: (text) => parseUuid(asString(text)) },
  methods: {
    getMostSignificantBits: (self) => long(self.high),
    getLeastSignificantBits: (self) => long(self.low),
    version: (self) => Number((self.high >> 12n) & 15n),
    variant(self) {
      const top = Number((self.low >> 61n) & 7n);
      return top < 4 ? 0 : top < 6 ? 2 : top;
    },
    compareTo: (self, other) => self.compareTo(other),
  },
};
