/** The functions of core.async's protocols that programs call. The protocols cannot be implemented. */
import type { Library } from '../../runtime/library-image';
import { native, PURE } from '../../runtime/native';
import { Buffer } from '../../threads/channels/buffer';
import { MAX_WAITING } from '../../threads/channels/operations';
import { channelBehind, noImplementation } from '../../threads/channels/ports';
import { cpu } from '../../machine/cpu';
import { reading } from '../../threads/waiting';
import { CLOSE, WAITING } from '../async/operating';

export default {
  natives: [
    CLOSE,
    native(
      'closed?',
      '[chan]',
      'Whether the channel has been closed. It may still hold values.',
      (port) => {
        const channel = channelBehind(port, 'closed?');
        return reading(channel, () => channel.closed || cpu.scheduler.now >= channel.closesAt);
      },
    ),
    native(
      'full?',
      '[b]',
      'Whether a put into the buffer would have to wait.',
      (buffer) => {
        if (buffer instanceof Buffer) return buffer.isFull;
        throw noImplementation('full?', buffer);
      },
      PURE,
    ),
  ],
  internals: WAITING,
  values: [
    {
      name: 'MAX-QUEUE-SIZE',
      doc: 'How many puts, or takes, can wait on one channel.',
      make: () => MAX_WAITING,
    },
  ],
  sources: ['handlers.clj'],
} satisfies Library;
