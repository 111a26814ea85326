import type { Request } from './messages';
import { Runner } from './runner';

/** A turn of the event loop, without the 4 ms that browsers add to a repeated `setTimeout`. */
function nextTask(): Promise<void> {
  return new Promise((resolve) => {
    channel.port1.onmessage = () => resolve();
    channel.port2.postMessage(null);
  });
}

const channel = new MessageChannel();
const runner = new Runner((reply) => self.postMessage(reply), nextTask);

self.onmessage = (event: MessageEvent<Request>) => void runner.handle(event.data);
