import { createHash } from 'node:crypto';

/**
 * Random numbers that the key alone decides. Each step and each request has dice of its own, so
 * the order in which they happen to come changes nobody's luck.
 */
export function diceFor(...key) {
  let throws = 0;
  return () =>
    createHash('sha256')
      .update(JSON.stringify([key, throws++]))
      .digest()
      .readUInt32BE() /
    2 ** 32;
}
