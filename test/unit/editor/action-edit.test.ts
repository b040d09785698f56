import { describe, expect, it } from 'vitest';
import { forHa, withHaEdit } from '../../../src/editor/fields/action-edit.js';

const OLDER = {
  action: 'call-service',
  service: 'light.turn_on',
  service_data: { brightness: 5 },
  confirmation: { text: 'Sure?' },
};

describe("an action in HA's editor", () => {
  it('is left as written when the editor only repeats it', () => {
    for (const action of [OLDER, 'toggle', { action: 'navigate' }]) {
      expect(withHaEdit(action, forHa(action))).toBe(action);
    }
  });

  it('keeps its older spelling when one part changes', () => {
    const edited = { ...forHa(OLDER), data: { brightness: 9 } };
    expect(withHaEdit(OLDER, edited)).toEqual({ ...OLDER, service_data: { brightness: 9 } });
  });

  it('keeps its confirmation when its kind changes', () => {
    expect(withHaEdit(OLDER, { action: 'navigate', navigation_path: '' })).toStrictEqual({
      action: 'navigate',
      confirmation: { text: 'Sure?' },
    });
  });

  it('gains no empty target or data', () => {
    const edited = { action: 'perform-action', perform_action: 'a.b', target: {}, data: {} };
    expect(withHaEdit(undefined, edited)).toStrictEqual({
      action: 'perform-action',
      perform_action: 'a.b',
    });
  });

  it.each([
    [{ action: 'fire-dom-event' }],
    [{ action: 'constructor' }],
    [{ action: 'perform-action', data: { level: '{{ 1 }}' } }],
    [{ action: 'navigate', navigation_path: ['a'] }],
    [[{ action: 'toggle' }, { action: 'more-info' }]],
  ])('is not shown there when that would hide something: %j', (action) => {
    expect(forHa(action)).toBeUndefined();
  });
});
