import { vectorOf } from '../../data/vector';
import { cpu } from '../../machine/cpu';
import type { Library } from '../../runtime/library-image';
import { native, PURE } from '../../runtime/native';
import { runtime } from '../../runtime/runtime';
import { BUFFER_CLASSES, type Buffer } from '../../threads/channels/buffer';
import { CHANNEL_CLASS } from '../../threads/channels/channel';
import { MAX_WAITING } from '../../threads/channels/operations';
import { channelBehind, VIEW_CLASS } from '../../threads/channels/ports';
import { reading } from '../../threads/waiting';
import { WAITING } from '../async/operating';

const { fixed, dropping, sliding, promise } = BUFFER_CLASSES;
const CLASSES = [CHANNEL_CLASS, VIEW_CLASS, fixed, dropping, sliding, promise];

export default {
  natives: [],
  internals: [
    ...WAITING,
    native('port-closed?', '[port]', 'Whether the channel has been closed.', (port) => {
      const channel = channelBehind(port, 'closed?');
      return reading(channel, () => channel.closed || cpu.scheduler.now >= channel.closesAt);
    }),
    native('buffer-full?', '[b]', 'Whether a put would wait.', (b) => (b as Buffer).isFull, PURE),
    native(
      'declare-channel-classes',
      '[]',
      'Lets programs name the classes of channels, views and buffers, and returns them in that order.',
      () => {
        for (const type of CLASSES) runtime().classes.set(type.name, type);
        return vectorOf([...CLASSES]);
      },
      PURE,
    ),
  ],
  values: [
    {
      name: 'MAX-QUEUE-SIZE',
      doc: 'How many puts, or takes, can wait on one channel.',
      make: () => MAX_WAITING,
    },
  ],
  sources: ['protocols.clj'],
} satisfies Library;
