import { describe, expect, it } from 'vitest';
import { prepareConfig } from '../../../src/base/prepare.js';
import { buttonDefinition } from '../../../src/cards/button/definition.js';
import { describeProblem } from '../../../src/config/errors.js';
import { checkLimits } from '../../../src/config/limits.js';
import { card, either, entity, object } from '../../../src/config/schema.js';
import { unknownKeys } from '../../../src/config/validate.js';

const prepared = (config) => prepareConfig(buttonDefinition, config).config;
const warnings = (config) =>
  unknownKeys(buttonDefinition.schema, prepared(config)).map(describeProblem);

describe('what people type', () => {
  it.each([
    [{ icon_area_size: '12' }, { icon_area_size: 12 }],
    [{ height: '12px' }, { height: 12 }],
    [{ height: '50vh' }, { height: '50vh' }],
    [{ tags: 'nav' }, { tags: ['nav'] }],
    [{ show_icon: 'off' }, { show_icon: false }],
    [{ entity: ' Light.Bed ' }, { entity: 'light.bed' }],
    [{ entity: null }, {}],
    [{ tap_action: 'toggle' }, { tap_action: { action: 'toggle' } }],
    [{ preset: 'Lozenge_Right' }, { preset: 'lozenge-right' }],
    [{ preset: 'grey' }, { preset: 'condition_gray' }],
    [{ label: 47 }, { has_short_label: true, text: { label: { content: '47' } } }],
    [{ text: 'Hi' }, { has_short_label: true, text: { label: { content: 'Hi' } } }],
    [{ text: { a: { position: 'left-center' } } }, { text: { a: { position: 'center-left' } } }],
    [
      { style: { border: { radius: { tl: 3 } } } },
      { style: { border: { radius: { top_left: 3 } } } },
    ],
    [{ style: { icon: { size: 9 } } }, { style: {}, icon_style: { size: 9 } }],
    [{ rules: { when: { state: true } } }, { rules: [{ when: [{ state: ['on'] }] }] }],
  ])('%j', (written, expected) => expect(prepared(written)).toEqual(expected));
});

describe('errors', () => {
  it('name the path, the value, a near miss and what is accepted', () => {
    expect(() => prepared({ tap_action: 'togle' })).toThrow(
      /^tap_action\.action: "togle" is not accepted\. Did you mean "toggle"\? Use one of toggle,/,
    );
    expect(() => prepared({ svg: {} })).toThrow('svg.content: This option is missing.');
    expect(() => prepared({ rules: [{ targets: 'pattern:(', style: {} }] })).toThrow(
      /^rules\[0\]: Invalid regular/,
    );
  });

  it('refuse a config that is too deep, too large or circular', () => {
    const circular = { a: {} };
    circular.a = circular;
    expect(() => prepared(circular)).toThrow('nested more than 64 levels');
    expect(() => prepared({ tags: Array(300_000).fill('a') })).toThrow('more than 200000 values');
  });
});

describe('unknown keys', () => {
  it('are kept and named', () => {
    expect(prepared({ entitiy: 'a.b' })).toEqual({ entitiy: 'a.b' });
    expect(warnings({ entitiy: 'a.b' })).toEqual([
      'entitiy: This option is not known here. Did you mean "entity"?',
    ]);
    expect(
      warnings({ grid_options: { rows: 1 }, visibility: [], card_mod: { style: '' } }),
    ).toEqual([]);
  });

  it('are not looked for inside another card', () => {
    const field = object({ child: either([entity(), card()]) });
    expect(unknownKeys(field, { child: { type: 'tile', features: [] } })).toEqual([]);
  });

  it.each([
    { style: { rules: [{}] } },
    { text: { label: { rules: [{}] } } },
    { tap_action: { rules: [] } },
  ])('say where misplaced rules belong: %j', (config) =>
    expect(warnings(config).join()).toMatch(/\.rules: .*top level of the card/),
  );
});

it('names a key that would make its map unprintable', () => {
  expect(() => checkLimits({ preset: { toString: 1 } })).toThrow('named toString');
});
