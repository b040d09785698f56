import { applyPalette } from '../../../src/alerts/palette.js';
import { toneForRecording } from '../../../src/effects/sounds/recordings.js';
import type { HassEntity } from '../../../src/hass/types.js';
import { forState, withMapOptions } from '../../../src/theme/by-state.js';
import { resolveColor, toneOf, toRgba } from '../../../src/theme/color.js';
import { styleText } from '../../../src/theme/css.js';
import { installTheme, setDashboardPalette } from '../../../src/theme/palette.js';
import { paletteColors } from '../../../src/theme/palettes.js';
import { themeTokens, TONES } from '../../../src/theme/tokens.js';
import { expect, find, mount } from '../../support/index.js';

const root = document.documentElement;
const entity = (state, attributes = {}, entity_id = 'sensor.a') =>
  ({ entity_id, state, attributes }) as HassEntity;
const named = (...keys: string[]) => Object.fromEntries(keys.map((key) => [key, key]));
const drawn = (color, subject?) => toRgba(resolveColor(color, subject))?.map(Math.round);

describe('a map by state', () => {
  it('tries the state, zero, ranges, other numbers and the class, in that order', () => {
    const map = named(
      ...['7', 'zero', 'non_zero', 'inactive', 'above:10', 'at_least:50', 'below:5', 'at_most:-3'],
      ...['between:20:40', 'between_exclusive:25:30'],
    );
    const expected = {
      7: '7',
      '0.0': 'zero',
      10: 'non_zero',
      11: 'above:10',
      50: 'at_least:50',
      25: 'between:20:40',
      26: 'between_exclusive:25:30',
      4: 'below:5',
      '-3': 'at_most:-3',
      idle: 'inactive',
      '2026-01-02': 'inactive',
    };
    for (const [state, key] of Object.entries(expected))
      expect(forState(map, entity(state)), state).to.equal(key);
  });

  it('reads the attributes that the card names', () => {
    const map = named('zero', 'above:49', 'heating', 'heat');
    const percent = { ranges_attribute: 'brightness_pct' };
    const action = { state_attribute: 'hvac_action' };
    expect([
      forState(map, withMapOptions(entity('on', { brightness: 128 }), percent)),
      forState(map, withMapOptions(entity('off', { brightness: null }), percent)),
      forState(map, withMapOptions(entity('heat', { hvac_action: 'heating' }), action)),
      forState(map, withMapOptions(entity('heat', { hvac_action: 'idle' }), action)),
    ]).to.eql(['above:49', 'zero', 'heating', 'heat']);
  });

  it("follows the card's own classes", () => {
    const state_classification = { active: ['running'], busy: ['on'], else: ['default'] };
    const subject = (state) => withMapOptions(entity(state), { state_classification });
    const map = named('active', 'inactive', 'busy', 'default', 'unavailable');
    expect(
      ['running', 'on', 'open', 'exited', 'unavailable'].map((each) =>
        forState(map, subject(each)),
      ),
    ).to.eql(['active', 'busy', 'active', 'default', 'unavailable']);
    expect(toneOf(subject('running'))).to.equal(TONES.active);
  });
});

describe('colours', () => {
  before(installTheme);
  afterEach(() => {
    for (const name of [...root.style]) if (/^--lcars-/.test(name)) root.style.removeProperty(name);
    setDashboardPalette(undefined);
    applyPalette('green_alert');
  });

  it('match a light that is on, also inside a function', () => {
    const light = (state) => entity(state, { rgb_color: [0, 0, 200] }, 'light.a');
    expect(drawn({ active: 'match-light' }, light('on'))).to.eql([0, 0, 200, 1]);
    expect(drawn('darken(match-light, 0.5)', light('on'))).to.eql([0, 0, 100, 1]);
    expect(resolveColor('match-light', light('off'))).to.equal(undefined);
  });

  it("give the HA-LCARS theme's names a value, below the theme's and the user's own", () => {
    expect(drawn('var(--lcars-orange)')).to.eql(drawn('var(--lcards-orange)'));
    expect(drawn('var(--lcars-orange, #010203)')).to.eql([1, 2, 3, 1]);
    root.style.setProperty('--lcars-orange', '#040506');
    expect(drawn('var(--lcars-orange)')).to.eql([4, 5, 6, 1]);
  });

  it("follow the theme, unless a dashboard's palette or an alert is on", async () => {
    const card = await mount({ type: 'custom:lcards-button', label: 'Hail' });
    const style = getComputedStyle(find(card, '.texts'));
    root.style.setProperty('--lcars-card-button-color', '#010203');
    root.style.setProperty('--lcars-card-button-text', '#fafbfc');
    expect([style.backgroundColor, style.color]).to.eql(['rgb(1, 2, 3)', 'rgb(250, 251, 252)']);
    applyPalette('red_alert');
    expect(toRgba(style.backgroundColor)).to.eql(toRgba('var(--lcards-blue)'));
    applyPalette('green_alert');
    setDashboardPalette(paletteColors('cool'));
    expect([style.backgroundColor, style.color]).to.eql(['rgb(92, 147, 255)', 'rgb(0, 0, 0)']);
  });

  it('have a value for every token that names one', () => {
    const names = Object.keys(themeTokens()).filter((name) => /color|background\./i.test(name));
    expect(names.filter((name) => !resolveColor(`theme:${name}`))).to.eql([]);
  });
});

describe("the original's names", () => {
  it('lead to our font before any other', () => {
    expect(styleText({ 'font-family': "'cb-lcars_jeffries', serif" })).to.contain(
      'lcards_jeffries,var(--lcards-font), serif',
    );
  });

  it('lead to our tones', () => {
    expect(
      ['key_ok_1', 'tng_red_alert_2', 'voy_blue_alert', '/local/padd_1.mp3'].map(toneForRecording),
    ).to.eql(['beep', 'klaxon', 'chime', undefined]);
  });
});
