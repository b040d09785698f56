import { setTimeout as sleep } from 'node:timers/promises';

/** Thrown by a probe to say that waiting longer is pointless. */
export class Fatal extends Error {}

/** Polls until `probe` gives something truthy. Any other error than `Fatal` counts as not yet. */
export async function waitFor<T>(
  what: string,
  probe: () => T | Promise<T>,
  timeout = 120_000,
): Promise<NonNullable<T>> {
  const deadline = Date.now() + timeout;
  let cause: unknown;
  while (Date.now() < deadline) {
    try {
      const value = await probe();
      if (value) return value;
    } catch (error) {
      if (error instanceof Fatal) throw error;
      cause = error;
    }
    await sleep(100);
  }
  throw new Error(`Gave up waiting for ${what}`, { cause });
}
