import { expect } from 'vitest';
import type { Screen } from './screen.js';

export const alertOn = (screen: Screen) => screen.page.locator('lcards-alert-layer dialog[open]');
export const markOn = (screen: Screen) => screen.page.locator('lcards-alert-layer .mark');
export const button = (screen: Screen, name: string) =>
  alertOn(screen).getByRole('button', { name });

/** Waits until every screen shows an alert with these words, or none. */
export async function expectAlert(screens: Screen[], words: string | undefined): Promise<void> {
  for (const screen of screens) {
    const text = async () => (await alertOn(screen).locator('.console').allTextContents())[0];
    if (words) await expect.poll(text).toContain(words);
    else await expect.poll(text).toBeUndefined();
  }
}

/** Waits until the mark has these words, or is gone. */
export async function expectMark(screen: Screen, words: string | undefined): Promise<void> {
  const text = async () => (await markOn(screen).allTextContents())[0];
  if (words) await expect.poll(text).toContain(words);
  else await expect.poll(text).toBeUndefined();
}
