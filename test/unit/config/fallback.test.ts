import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { LiveConfig } from '../../../src/base/live-config.js';
import { prepareConfig } from '../../../src/base/prepare.js';
import { overlayDefinition as overlay } from '../../../src/cards/alert-overlay/definition.js';
import { buttonDefinition as button } from '../../../src/cards/button/definition.js';
import { elbowDefinition as elbow } from '../../../src/cards/elbow/definition.js';
import { featureDefinition as feature } from '../../../src/cards/features/definition.js';
import { sliderDefinition as slider } from '../../../src/cards/slider/definition.js';
import { toolsetDefinition as toolset } from '../../../src/cards/toolset/definition.js';
import { describeProblem } from '../../../src/config/errors.js';
import { warningsOf } from '../../../src/config/fallback.js';

function read(definition, written) {
  const prepared = prepareConfig(definition, written);
  const warnings = warningsOf(definition.schema, prepared).map(describeProblem);
  return { config: prepared.config, warnings };
}

describe('a value that only changes the look', () => {
  it.each([
    [slider, { entity: 'light.a', preset: 'odd' }, { entity: 'light.a' }],
    [elbow, { elbow: { type: 'odd', style: 'segmented' } }, { elbow: { style: 'segmented' } }],
    [button, { style: { opacity: 'odd' } }, { style: {} }],
    [button, { filters: [{ type: 'odd' }, { type: 'blur' }] }, { filters: [{ type: 'blur' }] }],
    [button, { animations: { preset: 'pulse', trigger: 'odd' } }, { animations: [] }],
    [button, { animations: { preset: 'pulse', entity: 'odd' } }, { animations: [] }],
    [button, { ranges: [{ above: 'odd', icon: 'mdi:x' }] }, { ranges: [] }],
    [
      button,
      { tap_action: { action: 'toggle', haptic: 'odd' } },
      { tap_action: { action: 'toggle' } },
    ],
    [
      button,
      { data_sources: { a: { entity: 'a.b', processing: { b: { type: 'odd' } } } } },
      { data_sources: {} },
    ],
    [feature, { entries: [{ type: 'odd', service: 'lock.open', extra: 1 }] }, { entries: [] }],
  ])('falls back and is flagged once: %#', (definition, written, expected) => {
    const { config, warnings } = read(definition, written);
    expect(config).toEqual(expected);
    expect(warnings).toEqual([expect.stringMatching(/"odd" is not accepted.*does without/)]);
  });

  it('is flagged where it names no known effect', () => {
    expect(read(button, { background_animation: { preset: 'gird' } }).warnings).toEqual([
      expect.stringContaining('"gird" is not known, and has no effect. Did you mean "grid"?'),
    ]);
  });

  it('spoils only its own item of a list', () => {
    fc.assert(
      fc.property(fc.array(fc.constantFrom('circle', 'odd', 'text')), (types) => {
        const tools = types.map((type, at) => ({ type, id: `t${at}`, show: { uom: 'odd' } }));
        const { config } = read(toolset, { layout: { toolsets: [{ tools }] } });
        const kept = tools.filter(({ type }) => type !== 'odd');
        expect(config).toEqual({
          layout: { toolsets: [{ tools: kept.map((tool) => ({ ...tool, show: {} })) }] },
        });
      }),
      { seed: 1, numRuns: 30 },
    );
  });
});

it.each([
  [button, { tap_action: 'odd' }],
  [button, { tap_action: { action: 'toggle', confirmation: { exemptions: [{}] } } }],
  [button, { rules: [{ when: { sun: 'odd' }, patches: { tap_action: 'none' } }] }],
  [slider, { entity: 'light.a', control: { locked: 'odd' } }],
  [slider, { entity: 'light.a', control: { max: 'odd' } }],
  [overlay, { min_priority: 'odd' }],
  [overlay, { dismiss_mode: 'odd' }],
  [overlay, { sources: [{ entity: 'a.b', priority: 'odd' }] }],
])('what guards an action or decides an alarm is refused: %#', (definition, written) => {
  expect(() => read(definition, written)).toThrow(/not accepted|missing/);
});

it("the original's defaults lie between the preset and the config, while they are wanted", () => {
  const originalDefaults = () => ({ show_icon: false, min_height: 9, preset: 'lozenge' });
  const definition = { ...button, originalDefaults };
  const prepared = prepareConfig(definition, { min_height: 5 });
  const live = new LiveConfig(definition, prepared, undefined, undefined);
  const ours = live.value;
  live.setOriginalDefaults(true);
  live.update(undefined);
  expect(live.value).toMatchObject({ show_icon: false, min_height: 5 });
  expect(live.preset?.name).toBe('lozenge');
  live.setOriginalDefaults(false);
  live.update(undefined);
  expect(live.value).toEqual(ours);
});
