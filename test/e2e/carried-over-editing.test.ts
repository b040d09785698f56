import { expect, it } from 'vitest';
import { CardDialog, openForEditing } from './editor-support/dialog.js';
import { masonryView } from './support/index.js';

it("keeps a warning in sight, and shows a frame's inner card with the original's defaults @oldest", async () => {
  const screen = await openForEditing([]);
  const type = 'custom:lcards-elbow';
  const symbiont = { card: { type: 'custom:lcards-button', label: 'Helm' } };
  const cards = [
    { type, label: 'Typo', elbow: { type: 'footer-rigth' } },
    { type, label: 'Bridge', elbow: { type: 'frame' }, symbiont },
  ];
  await screen.setConfig({ lcards: { defaults: 'original' }, views: [masonryView(cards)] });
  await screen.setEditMode(true);
  const frame = screen.page.locator('lcards-elbow', { hasText: 'Bridge' });
  await frame.getByText('Helm').waitFor();
  const label = await frame.getByText('Bridge').boundingBox();
  const inner = await frame.locator('.inner-card').boundingBox();
  expect(label.y + label.height / 2).toBeLessThan(inner.y);

  const card = new CardDialog(screen);
  await card.edit(0);
  const warning = card.editor.locator('.problems .warning');
  expect(await warning.textContent()).toContain('footer-rigth');
  const isInSight = () =>
    warning.evaluate((element) => {
      const { x, y, width, height } = element.getBoundingClientRect();
      const root = element.getRootNode() as ShadowRoot;
      return element.contains(root.elementFromPoint(x + width / 2, y + height / 2));
    });
  await expect.poll(isInSight).toBe(true);
  await card.tab('Inner card');
  await card.editor.locator('hui-card-picker').waitFor();
});
