// Applies the messages of a stream or a socket, in order, without freezing the tab on a backlog.
import type { Cleanups } from '../../core/owner';
import type { Emit } from '../elements';
import type { MixEventMap } from '../events';
import { parseReply } from '../reply/parsing';
import { applyMessage } from '../reply/commit';
import { destinationOf } from '../reply/destination';
import { fail } from '../request/requests';

type Message = MixEventMap['mix:message']['detail'];

/** Milliseconds of work after which input and rendering get their turn. */
const LONGEST_STRETCH = 8;

/** Not a timer, which a hidden tab would hold back for a second or more. */
function nextTask(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  port2.postMessage(null);
  return new Promise((resolve) => (port1.onmessage = () => resolve(port1.close())));
}

/**
 * @param status What `mix:error` gives for a message that cannot be applied.
 * @param submitted Gives the form whose submit a message may be answering.
 * @returns The function to which a transport hands each message. The cleanups drop the backlog.
 */
export function createReceiver(
  element: HTMLElement,
  emit: Emit,
  status: number,
  cleanups: Cleanups,
  submitted?: () => HTMLFormElement | undefined,
): (text: string, name?: string) => void {
  const backlog: Message[] = [];
  let isApplying = false;
  let isEnded = false;
  let stretch = 0;
  cleanups.push(() => (isEnded = true));

  async function apply(message: Message): Promise<void> {
    try {
      // A blank message is a heartbeat.
      if (!emit('mix:message', message) || !message.text.trim()) return;
      const reply = parseReply(message.text);
      await applyMessage(reply, emit, destinationOf({ element }), element, submitted?.());
    } catch (error) {
      fail(emit, status, error, element);
    }
  }

  async function applyBacklog(): Promise<void> {
    isApplying = true;
    while (backlog.length) {
      for (const message of backlog.splice(0)) {
        if (isEnded) break;
        const began = performance.now();
        await apply(message);
        stretch += performance.now() - began;
        if (stretch < LONGEST_STRETCH) continue;
        stretch = 0;
        await nextTask();
      }
    }
    isApplying = false;
  }

  return (text, name = 'message') => {
    backlog.push({ text, name });
    if (!isApplying) void applyBacklog();
  };
}
