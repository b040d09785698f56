import type { Locator } from 'playwright-core';

/** Puts a finger on the middle of an element. Call the result to lift it. */
export async function touchDown(on: Locator): Promise<() => Promise<void>> {
  await on.scrollIntoViewIfNeeded();
  const { x, y, width, height } = (await on.boundingBox())!;
  const session = await on.page().context().newCDPSession(on.page());
  const touchPoints = [{ x: x + width / 2, y: y + height / 2 }];
  await session.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints });
  return async () => {
    await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    await session.detach();
  };
}
