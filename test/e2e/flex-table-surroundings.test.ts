import { beforeAll, describe, expect, it } from 'vitest';
import { openDashboard, sectionsView, type Screen } from './support/index.js';

const table = (columnCount: number, more?: object) => ({
  type: 'custom:lcards-flex-table',
  static_data: [{ word: 'Engineering' }, { word: 'Astrometrics' }],
  columns: Array.from({ length: columnCount }, () => ({ data: 'word' })),
  ...more,
});

describe('a table on a Hebrew phone', () => {
  let screen: Screen;
  const card = (at: number) => screen.page.locator('lcards-flex-table').nth(at);

  beforeAll(async () => {
    const cards = [table(9), table(2, { look: 'lcars' }), table(1, { enable_search: true })];
    screen = await openDashboard(sectionsView(cards), {
      viewport: 'phone',
      touch: true,
      storage: { selectedLanguage: '"he"' },
    });
  });

  it('keeps a swipe from plug-ins that change the view, if it scrolls sideways', async () => {
    // hass-swipe-navigation listens above the view, for touches that bubble.
    const heard = await screen.page.locator('hui-root').evaluateHandle((root) => {
      const types = new Set<string>();
      for (const type of ['touchstart', 'touchmove', 'touchend'])
        root.addEventListener(type, () => types.add(type));
      return types;
    });
    const session = await screen.page.context().newCDPSession(screen.page);
    const swipe = async (at: number): Promise<string[]> => {
      const { y, height } = (await card(at).locator('tbody').boundingBox())!;
      const touch = (type: 'touchStart' | 'touchMove', x: number) =>
        session.send('Input.dispatchTouchEvent', { type, touchPoints: [{ x, y: y + height / 2 }] });
      await touch('touchStart', 100);
      for (const x of [140, 180, 220]) await touch('touchMove', x);
      await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
      await screen.settle();
      return heard.evaluate((types) => [...types]);
    };
    const frame = card(0).locator('.frame[data-scroller=card]');
    await frame.waitFor();
    expect(await swipe(0)).toEqual([]);
    await expect.poll(() => frame.evaluate(({ scrollLeft }) => scrollLeft)).not.toBe(0);
    expect(await swipe(1)).toContain('touchstart');
  });

  it('starts its text and its round ends at the right', async () => {
    const style = await card(1)
      .locator('tbody td')
      .first()
      .evaluate((cell) => {
        const { direction, textAlign, unicodeBidi, borderTopLeftRadius, borderTopRightRadius } =
          getComputedStyle(cell);
        return [
          direction,
          textAlign,
          unicodeBidi,
          borderTopLeftRadius,
          borderTopRightRadius !== '0px',
        ];
      });
    expect(style).toEqual(['rtl', 'right', 'plaintext', '0px', true]);
  });

  it('shows its search box under a theme with no dividers, as HA-LCARS is', async () => {
    const colors = await card(2)
      .locator('input')
      .evaluate((input) => {
        document.documentElement.style.setProperty('--divider-color', 'transparent');
        const { color, borderTopColor } = getComputedStyle(input);
        return [
          getComputedStyle(input.closest('ha-card')!).color,
          color,
          borderTopColor,
          getComputedStyle(input, '::placeholder').color,
        ];
      });
    expect(colors).toEqual(Array(4).fill(colors[0]));
  });
});
