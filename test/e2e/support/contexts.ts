import type { Browser, BrowserContext, BrowserContextOptions, Page } from 'playwright-core';
import { launchChromium } from '../../../scripts/lib/chromium.js';

let browser: Promise<Browser> | undefined;
const idle = new Map<string, BrowserContext[]>();

export const sharedBrowser = (): Promise<Browser> => (browser ??= launchChromium());

export interface Tab {
  page: Page;
  close(origin: string): Promise<void>;
}

/**
 * A page with storage of its own, like a separate device. Its context is used again afterwards,
 * because a warm HTTP cache makes HA's frontend load much faster.
 */
export async function openTab(options: BrowserContextOptions, reusable: boolean): Promise<Tab> {
  const key = JSON.stringify(options);
  const context =
    (reusable && idle.get(key)?.pop()) || (await (await sharedBrowser()).newContext(options));
  context.setDefaultTimeout(60_000);
  const page = await context.newPage();

  // A fake clock belongs to the context and cannot be taken off again.
  const { clock } = page;
  Object.defineProperty(page, 'clock', {
    get() {
      reusable = false;
      return clock;
    },
  });

  return {
    page,
    async close(origin) {
      if (!reusable || page.isClosed()) return context.close();
      await page.goto('about:blank');
      const session = await context.newCDPSession(page);
      await session.send('Storage.clearDataForOrigin', { origin, storageTypes: 'local_storage' });
      await Promise.all(context.pages().map((open) => open.close()));
      await context.setOffline(false);
      idle.set(key, [...(idle.get(key) ?? []), context]);
    },
  };
}
