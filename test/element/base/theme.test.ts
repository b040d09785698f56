import { expandColor } from '../../../src/theme/color-functions.js';
import { forState, resolveColor, toRgba } from '../../../src/theme/color.js';
import { styleText } from '../../../src/theme/css.js';
import { installTheme, PALETTE, setPaletteTransform } from '../../../src/theme/palette.js';
import { inkFor, luminance, parseColor } from '../../../src/theme/rgba.js';
import { expect } from '../../support/index.js';

const lookup = (name) => getComputedStyle(document.documentElement).getPropertyValue(name);
function painted(css) {
  const probe = document.body.appendChild(document.createElement('i'));
  probe.style.color = css;
  const channels = parseColor(getComputedStyle(probe).color);
  probe.remove();
  return channels;
}

describe('colours', () => {
  before(installTheme);

  for (const [written, expected] of [
    ['#FF990080', [255, 153, 0, 0.5]],
    ['rgb((255, 0, 10))', [255, 0, 10, 1]],
    ['rgba([255, 0, 10], 0.5)', [255, 0, 10, 0.5]],
    ['colors.ui.primary', [109, 116, 140, 1]],
    ['alpha(var(--lcards-orange), 0.6)', [255, 103, 83, 0.6]],
    ['darken(var(--missing, white), 20%)', [204, 204, 204, 1]],
    ['lighten(rgb(0, 100, 200), 0.5)', [128, 178, 228, 1]],
    ['alpha(darken(palette.orange, 0.5), 0.5)', [128, 52, 42, 0.5]],
    ['mix(red, blue, 0.25)', [191, 0, 64, 1]],
    ['desaturate(red, 1)', [128, 128, 128, 1]],
  ]) {
    it(`paints ${written} alike with color-mix, without it, and on a canvas`, () => {
      const without = expandColor(written, lookup, false);
      expect(without).not.to.contain('color-mix');
      for (const channels of [painted(resolveColor(written)), painted(without), toRgba(written)]) {
        expected.forEach((value, at) =>
          expect(channels[at]).to.be.closeTo(value, at < 3 ? 2 : 0.01),
        );
      }
    });
  }

  it('gives way to the default for what is no colour', () => {
    const texts = ['rgb(None)', '', 'red;position:fixed', 'url(/x.png)', 'alpha('.repeat(100)];
    expect(texts.map((text) => resolveColor(text))).to.eql(texts.map(() => undefined));
  });

  it('picks from a map by exact state, then class, then default', () => {
    const map = { heat: 1, true: 2, active: 3, unavailable: 4, default: 5 };
    const at = (state) => forState(map, { entity_id: 'a.b', state });
    expect([
      ...['heat', 'on', 'cool', 'unknown', 'off', 'constructor'].map(at),
      forState(map, null),
      forState(map),
    ]).to.eql([1, 2, 3, 4, 5, 5, 4, 5]);
  });

  it('has readable text on every palette colour', () => {
    for (const color of Object.values(PALETTE)) {
      const [dark, light] = [color, inkFor(parseColor(color))]
        .map((each) => luminance(parseColor(each)))
        .sort((a, b) => a - b);
      expect((light + 0.05) / (dark + 0.05), color).to.be.at.least(4.5);
    }
  });

  it("shifts the palette, a theme's own colours too, and restores it exactly", () => {
    const { style } = document.documentElement;
    style.setProperty('--lcards-blue', '#010203');
    const read = () => ['blue', 'amber', 'alert-red'].map((name) => lookup(`--lcards-${name}`));
    const before = read();
    setPaletteTransform(([r, g, b]) => [b, g, r]);
    expect(read()).to.eql(['rgba(3, 2, 1, 1)', 'rgba(51, 160, 255, 1)', before[2]]);
    setPaletteTransform(undefined);
    expect(read()).to.eql(before);
    style.removeProperty('--lcards-blue');
  });
});

it('keeps a value inside its own declaration', () => {
  const unsafe = [
    'a;b:c',
    'a}',
    'url(x)',
    'u\\72l(x)',
    'image-set("x")',
    'calc(1',
    '"open',
    'a/*',
    'red!important',
  ];
  expect(unsafe.map((color) => styleText({ color })).join('')).to.equal('');
  expect(styleText({ top: 0, font: '1px "A (b", c', left: undefined })).to.equal(
    'top:0;font:1px "A (b", c;',
  );
});
