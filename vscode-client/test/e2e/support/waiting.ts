import assert from "node:assert/strict";
import { setTimeout } from "node:timers/promises";

/** Long enough for a loaded machine; only a failing test waits it out. */
export const PATIENCE_MILLISECONDS = 180_000;

/** Repeats `attempt` until it stops throwing. */
export async function eventually<T>(attempt: () => T | Promise<T>): Promise<T> {
  const deadline = Date.now() + PATIENCE_MILLISECONDS;
  for (;;) {
    try {
      return await attempt();
    } catch (error) {
      if (Date.now() > deadline) {
        throw error;
      }
      await setTimeout(100);
    }
  }
}

export async function eventuallyMatches(
  read: () => Promise<string>,
  expected: RegExp,
): Promise<void> {
  await eventually(async () => {
    assert.match(await read(), expected);
  });
}
