import { expect, it } from 'vitest';
import { CardDialog, openForEditing } from './editor-support/dialog.js';
import { accessibilityFaults } from './support/axe.js';
import { masonryView } from './support/index.js';

/** What the card picker would add, for each of our cards that has an editor. */
const STUBS = `customCards.flatMap(({ type }) => {
  const card = customElements.get(type);
  if (!type.startsWith('lcards-') || !card.getConfigElement?.()) return [];
  return { ...card.getStubConfig?.(document.querySelector('home-assistant').hass, []), type: 'custom:' + type };
})`;

it('axe-core finds nothing serious in any tab of any card’s editor', async () => {
  const screen = await openForEditing([], { reducedMotion: true });
  const stubs = await screen.page.evaluate<{ type: string }[]>(STUBS);
  expect(stubs.length).toBeGreaterThanOrEqual(8);
  const card = new CardDialog(screen);

  for (const [index, stub] of stubs.entries()) {
    const tag = `${stub.type.replace('custom:', '')}-editor`;
    const auditTabs = async (bar: string): Promise<void> => {
      const tabs = await card.editor.locator(bar).first().getByRole('tab').all();
      expect(tabs.length, tag).toBeGreaterThan(0);
      for (const tab of tabs) {
        await tab.click();
        await screen.settle();
        const message = `${tag}, ${await tab.innerText()}`;
        await expect.poll(() => accessibilityFaults(screen.page, tag), { message }).toEqual([]);
      }
    };
    await screen.setConfig({ views: [masonryView([stub])] });
    await card.edit(0);
    await auditTabs('.main-tabs');
    // The tools are the same in every editor.
    if (index === 0) await card.press('Tools').then(() => auditTabs('.tool-tabs'));
    await card.press('Cancel', card.dialog);
    await card.editor.waitFor({ state: 'detached' });
  }
});
