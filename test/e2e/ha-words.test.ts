import { expect, it } from 'vitest';
import { english, type Message } from '../../src/i18n/en/index.js';
import { openDashboard } from './support/index.js';

it('HA has every word that we borrow from it, with the same English @oldest', async () => {
  const borrowed = Object.values<Message>(english).filter((each) => typeof each === 'object');
  const { page } = await openDashboard([{ type: 'markdown', content: 'Words' }]);
  // Each placeholder is filled with its own name, so the result reads like our English.
  const calls = borrowed.map(({ ha, en }) => {
    const values = [...en.matchAll(/\{(\w+)\}/g)].map(([whole, name]) => [name, whole]);
    return `localize(${JSON.stringify(ha)}, ${JSON.stringify(Object.fromEntries(values))})`;
  });
  const script = `(({ localize }) => [${calls.join()}])(document.querySelector('home-assistant').hass)`;
  // In a message, two apostrophes stand for one.
  await expect
    .poll(() => page.evaluate(script), { timeout: 10_000 })
    .toEqual(borrowed.map(({ en }) => en.replaceAll("''", "'")));
});
