import type { Screen } from '../../support/index.js';
import { gallery, named, type FitCase } from '../case.js';

const FLOOR_PLAN =
  '<svg xmlns="http://www.w3.org/2000/svg" width="300" height="480"><path d="M0 0h300v480H0z" fill="#789"/></svg>';

const picker: FitCase = {
  name: 'place card picker',
  isBrief: true,
  dashboard: { cards: [{ type: 'markdown', content: 'Bridge' }] },
  within: ({ page }: Screen) => page.locator('hui-card-picker'),
  async before(screen) {
    const { page } = screen;
    // The previews of HA's own cards have pictures from the internet.
    await page.route(/demo\.home-assistant\.io|media_player_proxy/, (route) =>
      route.fulfill({
        contentType: 'image/svg+xml',
        body: FLOOR_PLAN,
        headers: { 'access-control-allow-origin': '*' },
      }),
    );
    await screen.setEditMode(true);
    await page.getByRole('button', { name: 'Add card' }).click();
    await page.locator('hui-dialog-create-card').getByText('By card').click();
    await page.locator('hui-card-picker input').first().fill('LCARdS');
    await page
      .locator('hui-card-picker .card', { hasText: 'Markdown' })
      .waitFor({ state: 'detached' });
    await page.locator('hui-card-picker lcards-elbow .band').scrollIntoViewIfNeeded();
  },
  async after(screen) {
    await screen.page
      .locator('hui-dialog-create-card')
      .getByRole('button', { name: 'Close' })
      .first()
      .click();
    await screen.page.locator('hui-card-picker').waitFor({ state: 'detached' });
    await screen.setEditMode(false);
  },
};

const elements = [
  { type: 'custom:lcards-button', entity: 'light.bed_light' },
  { type: 'custom:lcards-button', entity: 'light.bed_light', preset: 'icon' },
  { type: 'custom:lcards-slider', entity: 'light.ceiling_lights' },
  { type: 'custom:lcards-elbow', label: 'Deck' },
  { type: 'custom:lcards-select-menu', options: ['Fore', 'Aft'], grid: { columns: 2 } },
].map((element, at) => named(`element ${at}`, element));

const pictureElements: FitCase = {
  name: 'place picture-elements',
  isBrief: true,
  dashboard: gallery([
    {
      type: 'picture-elements',
      image: `data:image/svg+xml,${encodeURIComponent(FLOOR_PLAN)}`,
      elements: elements.map((element, at) => ({
        ...element,
        style: { left: '50%', top: `${12 + at * 19}%` },
      })),
    },
  ]),
};

export const cases = [picker, pictureElements];
