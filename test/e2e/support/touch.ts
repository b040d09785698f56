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

/** Drags a finger between two points, each given as shares of the element's width and height. */
export async function swipe(element: Locator, from: number[], to: number[]): Promise<void> {
  await element.scrollIntoViewIfNeeded();
  const { x, y, width, height } = (await element.boundingBox())!;
  const session = await element.page().context().newCDPSession(element.page());
  const along = (axis: number, step: number) => from[axis] + ((to[axis] - from[axis]) * step) / 5;
  for (let step = 0; step <= 5; step++) {
    const touchPoints = [{ x: x + along(0, step) * width, y: y + along(1, step) * height }];
    await session.send('Input.dispatchTouchEvent', {
      type: step ? 'touchMove' : 'touchStart',
      touchPoints,
    });
  }
  await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
}
