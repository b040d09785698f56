import { expect, it } from 'vitest';
import { action, gestureFields } from '../../../src/config/action-fields.js';
import { object } from '../../../src/config/schema.js';
import { unknownKeys } from '../../../src/config/validate.js';
import { ownTemplates } from '../../../src/templates/evaluate.js';

const TEMPLATES = { jinja: '{{ 1 }}', script: '[[[ 1 ]]]', token: '{entity.state}' };
const runByAction = (written: object) =>
  ownTemplates(written, action()).map(({ path }) => path[path.length - 1]);

it.each([
  ['markdown', ['script', 'token', 'entity']],
  ['custom:button-card', ['token', 'entity']],
  ['custom:lcards-button', ['entity']],
])('leaves a %s card in a pop-up the templates that it can run', (type, expected) => {
  const content = { type, ...TEMPLATES, entity: '{{ entity }}' };
  const popUp = { perform_action: 'browser_mod.popup', data: { content } };
  expect(runByAction(popUp)).toEqual(expected);
  expect(runByAction({ actions: [popUp] })).toEqual(expected);
});

it('takes no data for a card just because it has a type', () => {
  const data = { type: 'daily', content: { type: 'image', ...TEMPLATES } };
  expect(runByAction({ perform_action: 'notify.phone', data })).toEqual(Object.keys(TEMPLATES));
});

it('flags a repeat on anything but a hold', () => {
  const keys = Object.keys(gestureFields);
  const config = Object.fromEntries(keys.map((key) => [key, { repeat: 100 }]));
  expect(unknownKeys(object(gestureFields), config).map(({ path }) => path[0])).toEqual(
    keys.filter((key) => key !== 'hold_action'),
  );
});
