import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { backdropFilter, lookOf } from '../../../src/cards/alert-overlay/look.js';
import { salvage } from '../../../src/cards/alert-overlay/salvage.js';
import { overlayDefinition } from '../../../src/cards/alert-overlay/definition.js';
import { prepareConfig } from '../../../src/base/prepare.js';
import { validate } from '../../../src/config/validate.js';
import type { Dict } from '../../../src/core/objects.js';

const red = (config: Dict) =>
  lookOf(validate(overlayDefinition.schema, overlayDefinition.normalize?.(config)), 'red_alert');
const inRed = (own: Dict) => ({ conditions: { red_alert: own } });

describe('layers', () => {
  it('are a blur and a red tint unless given, and then only what is given', () => {
    expect(red({}).layers).toMatchObject({
      backdrop: { preset: 'blur' },
      color: { color: 'rgba(140, 0, 0, 0.78)' },
    });
    expect(red({ layers: { canvas: { preset: 'glitch' } } }).layers).toEqual({
      canvas: { preset: 'glitch' },
    });
  });

  it('are overridden slot by slot, and cleared by null', () => {
    const layers = {
      backdrop: { preset: 'blur', amount: 4 },
      color: { preset: 'vignette' },
      canvas: { preset: 'static', scale: 9 },
    };
    const own = { backdrop: { preset: 'grayscale' }, color: null, canvas: { opacity: 0.1 } };
    expect(red({ layers, ...inRed({ layers: own }) }).layers).toEqual({
      backdrop: { preset: 'grayscale' },
      canvas: { preset: 'static', scale: 9, opacity: 0.1 },
    });
  });

  it.each([
    [{ layers: null }, false],
    [inRed({ layers: null }), false],
    [{ layers: null, ...inRed({ layers: { color: { preset: 'vignette' } } }) }, true],
    [{ backdrop: { blur: '0px', opacity: 0, color: 'transparent' } }, false],
    [{ backdrop: { blur: '0px' } }, true],
  ])('%j covers the dashboard: %s', (config, covers) =>
    expect(red(config).isBlocking).toBe(covers),
  );

  it('come from the older backdrop form, merged key by key', () => {
    expect(
      red({ backdrop: { blur: '12px', opacity: 0.65 }, ...inRed({ backdrop: { color: 'red' } }) })
        .layers,
    ).toEqual({
      backdrop: { preset: 'blur', amount: 12 },
      color: { preset: 'color-tint', color: 'red', opacity: 0.65 },
    });
  });

  it.each([
    [{}, 'blur(8px)'],
    [{ preset: 'blur', amount: 3 }, 'blur(3px)'],
    [{ preset: 'grayscale' }, 'grayscale(100%)'],
    [{ preset: 'saturate', amount: 1.5 }, 'saturate(1.5)'],
    [{ preset: 'contrast', amount: 150 }, 'contrast(150%)'],
    [{ preset: 'hue-rotate' }, 'hue-rotate(180deg)'],
    [{ preset: 'hue-rotate', angle: 90 }, 'hue-rotate(90deg)'],
  ] as const)('make %j the filter %s', (slot, filter) => expect(backdropFilter(slot)).toBe(filter));
});

it('takes every spelling of a position', () => {
  const read = (position: string) => red({ position }).position;
  expect(['top-center', 'left-center', 'center', 'bottom_right'].map(read)).toEqual([
    'top',
    'left',
    'center',
    'bottom-right',
  ]);
  expect(red({ content_card: { position: 'top', width: 400 } })).toMatchObject({
    position: 'top',
    width: 400,
  });
});

describe('a config with a slip', () => {
  it('loses the faulty options and keeps the other alarms', () => {
    const { config, problem } = salvage(
      {
        position: 'middle',
        template: 'missing',
        sources: ['oops', { entity: 'alert.leak', for: 'soon' }, { message: 'x' }, 'alert.smoke'],
      },
      {},
    );
    expect(problem).toContain('missing');
    expect(prepareConfig(overlayDefinition, config).config).toEqual({
      sources: [{ entity: ['alert.leak'] }, { entity: ['alert.smoke'] }],
    });
  });

  it('always leaves a config that works, with the source that was right', () => {
    const keys = fc.constantFrom(
      'layers',
      'conditions',
      'position',
      'rules',
      'sounds',
      'width',
      'template',
    );
    const property = fc.property(
      fc.dictionary(keys, fc.jsonValue()),
      fc.jsonValue(),
      (options, source) => {
        const { config } = salvage({ ...options, sources: [source, 'alert.leak'] }, {});
        expect(prepareConfig(overlayDefinition, config).config.sources).toContainEqual({
          entity: ['alert.leak'],
        });
      },
    );
    fc.assert(property, { seed: 5, numRuns: 200 });
  });
});
