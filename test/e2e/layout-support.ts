import { expect } from 'vitest';
import type { Screen } from './support/index.js';

type Dict = Record<string, unknown>;
/** Left, top, width and height, from the corner of the view. */
export type Box = [number, number, number, number];

/** A card of a known height that counts what is done to it. */
export const probe = (name: string, more: Dict = {}): Dict => ({
  type: 'custom:test-probe',
  name,
  ...more,
});
export const probes = (names: string, more: Dict = {}): Dict[] =>
  [...names].map((name) => probe(name, more));
export const at = (name: string, view_layout: Dict, more: Dict = {}): Dict =>
  probe(name, { view_layout, ...more });
export const NO_SPACING = { margin: 0, padding: 0, card_margin: 0 };

export const PROBE_SOURCE = `
  window.probeCounts = {};
  customElements.define('test-probe', class extends HTMLElement {
    setConfig(config) {
      this.count = probeCounts[config.name] ??= { made: 0, configured: 0, attached: 0 };
      if (!this.config) this.count.made++;
      this.count.configured++;
      this.config = config;
      this.textContent = config.name;
      this.style.cssText = 'display: block; background: #9cf; height: ' + (config.height ?? '50px');
    }
    connectedCallback() { this.count.attached++; }
    getCardSize() { return this.config.size === 'never' ? new Promise(() => {}) : this.config.size ?? 1; }
  });`;

export const probeCounts = (screen: Screen): Promise<Record<string, Record<string, number>>> =>
  screen.page.evaluate('probeCounts');

/** The box of each card on screen that has a name, a title or else an entity. */
export async function boxes({ page }: Screen): Promise<Record<string, Box>> {
  const origin = await page.locator('hui-view').boundingBox();
  return page.locator('hui-view hui-card').evaluateAll((cards, corner) => {
    const found: Record<string, Box> = {};
    for (const card of cards) {
      const { name, title, entity } = (card as unknown as { config: Record<string, string> })
        .config;
      const label = name ?? title ?? entity;
      if (!label || !card.getClientRects().length) continue;
      const isInline = getComputedStyle(card).display === 'inline';
      const box = (isInline ? card.firstElementChild! : card).getBoundingClientRect();
      found[label] = [box.x - corner!.x, box.y - corner!.y, box.width, box.height].map(
        Math.round,
      ) as Box;
    }
    return found;
  }, origin);
}

/** The cards as they stand: `ac|b` has a above c, and b to their right. */
async function columns(screen: Screen): Promise<string> {
  const cards = Object.entries(await boxes(screen)).sort(
    ([, a], [, b]) => a[0] - b[0] || a[1] - b[1],
  );
  return cards
    .map(([name, [x]], i) => (i && x !== cards[i - 1]?.[1][0] ? `|${name}` : name))
    .join('');
}

export const expectColumns = (screen: Screen, expected: string): Promise<void> =>
  expect.poll(() => columns(screen)).toBe(expected);
export const expectBoxes = (screen: Screen, expected: Record<string, Box>): Promise<void> =>
  expect.poll(() => boxes(screen)).toEqual(expected);

export const resize = (screen: Screen, width: number, height = 800): Promise<void> =>
  screen.page.setViewportSize({ width, height });

/** How far the page can scroll down and sideways. */
export const pageOverflow = ({ page }: Screen): Promise<number[]> =>
  page.evaluate(() => {
    const { scrollHeight, clientHeight, scrollWidth, clientWidth } = document.documentElement;
    return [scrollHeight - clientHeight, scrollWidth - clientWidth];
  });
