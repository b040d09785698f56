import type { Locator } from 'playwright-core';

async function fingerOn(element: Locator) {
  await element.scrollIntoViewIfNeeded();
  const { x, y, width, height } = (await element.boundingBox())!;
  const session = await element.page().context().newCDPSession(element.page());
  const touchPoints = [{ x: x + width / 2, y: y + height / 2 }];
  return {
    down: () => session.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints }),
    up: () => session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] }),
  };
}

/** Puts a finger on the middle of an element. Call the result to lift it. */
export async function touchDown(element: Locator): Promise<() => Promise<unknown>> {
  const { down, up } = await fingerOn(element);
  await down();
  return up;
}

/** Both taps are queued at once, so that a busy machine cannot pull them apart. */
export async function doubleTap(element: Locator): Promise<void> {
  const { down, up } = await fingerOn(element);
  await Promise.all([down(), up(), down(), up()]);
}
