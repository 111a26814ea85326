/** `System/out` and `System/err`, which go to the console whatever `*out*` is bound to. */
import { toArray } from '../../data/seq';
import { asString } from '../../data/throwable';
import type { Value } from '../../data/value';
import { str } from '../../runtime/print-settings';
import { runtime, type Runtime } from '../../runtime/runtime';
import { ConsoleWriter, type Writer } from '../../runtime/writers';
import { format } from '../../text/format/format';
import { changing } from '../../threads/waiting';
import type { ClassSpec } from '../class-table';

type Stream = 'out' | 'err';

const streams = { out: new WeakMap<Runtime, Writer>(), err: new WeakMap<Runtime, Writer>() };

export function standardStream(stream: Stream): Writer {
  const running = runtime();
  if (!streams[stream].has(running)) {
    const write = (text: string): void => running.options.write(text, stream);
    streams[stream].set(running, new ConsoleWriter(write, 'java.io.PrintStream'));
  }
  return streams[stream].get(running)!;
}

function send(self: Writer, text: string): null {
  changing(runtime().console, () => self.write(text));
  return null;
}

const textOf = (value: Value): string => (value === null ? 'null' : str(value));

function printf(self: Writer, template: Value, args: Value): Writer {
  send(self, format(asString(template), toArray(args)));
  return self;
}

export const PRINT_STREAM: ClassSpec<Writer> = {
  methods: {
    print: (self, value) => send(self, textOf(value)),
    println: [
      (self: Writer): Value => send(self, '\n'),
      (self: Writer, value: Value): Value => send(self, `${textOf(value)}\n`),
    ],
    printf,
    format: printf,
    flush: (_self) => null,
  },
};
