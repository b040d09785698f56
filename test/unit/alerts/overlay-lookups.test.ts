import { expect, it } from 'vitest';
import { buttonIcon } from '../../../src/cards/alert-overlay/button-icon.js';
import { findAllViewsCards } from '../../../src/cards/alert-overlay/find-cards.js';

const type = 'custom:lcards-alert-overlay';
const card = { type, all_views: true };
const find = (view: object, templates = {}) => findAllViewsCards([null, {}, view], templates);

it.each([
  [{ cards: [card] }, 1],
  [{ sections: [{ cards: [{ type: 'grid', cards: [{ card }] }] }] }, 1],
  [{ cards: [{ type, template: 'everywhere' }] }, 1],
  [{ cards: [{ type, template: 'everywhere', all_views: false }] }, 0],
  [{ cards: [{ type }, { type, template: 'gone' }] }, 0],
  [{ sections: [{ disabled: true, cards: [card] }] }, 0],
  [{ cards: [{ tap_action: { browser_mod: { content: card } } }] }, 0],
])('in %j finds %i', (view, count) => {
  expect(find(view, { everywhere: { all_views: true } })).toHaveLength(count);
});

it('gathers the conditions of everything around the card', () => {
  const inner = { type: 'conditional', conditions: ['b'], card: { ...card, visibility: ['c'] } };
  const [found] = find({ sections: [{ visibility: ['a'], cards: [inner] }] });
  expect(found?.visibility).toEqual(['a', 'b', 'c']);
});

it.each([
  ['mdi:fire', 'mdi:fire'],
  ['sfsymbols:bell.slash.fill', 'mdi:bell-off'],
  ['sfsymbols:camera.slash', undefined],
  ['sfsymbols:constructor', undefined],
])("draws a button's %s as %s", (icon, drawn) => expect(buttonIcon(icon)).toBe(drawn));
