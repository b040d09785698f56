import { SHAPE_PRESETS } from '../../../src/cards/button/presets.js';
import {
  expect,
  find,
  findAll,
  mount,
  takeWarnings,
  textOf,
  waitFor,
} from '../../support/index.js';

const button = (config) => mount({ type: 'custom:lcards-button', width: 300, ...config });
const original = (config) => button({ look: 'original', entity: 'light.bed_light', ...config });
const style = (card, selector) => getComputedStyle(find(card, selector));
const shown = (card) => findAll(card, '[data-field-id]').map((text) => text.dataset.fieldId);

/** A part's edges and middle, from the card's top left corner. */
function box(card, selector) {
  const [part, origin] = [find(card, selector), card].map((each) => each.getBoundingClientRect());
  const [left, top] = [part.x - origin.x, part.y - origin.y];
  const { width, height } = part;
  return {
    left,
    top,
    width,
    height,
    right: left + width,
    x: left + width / 2,
    y: top + height / 2,
  };
}
const field = (card, id) => box(card, `[data-field-id=${id}]`);

describe('zones', () => {
  const zones = { tag: { x: 100, x_percent: 90, y: 0, width_percent: 10, height_percent: 100 } };

  it('hold their texts, upright ones too', async () => {
    const card = await button({
      icon: 'mdi:star',
      height: 100,
      zones,
      text: {
        own: { content: 'Engineering', zone: 'tag', position: 'center', rotation: -90 },
        icon: { content: 'A', zone: 'icon', position: 'center' },
        full: { content: 'B', zone: 'full', position: 'center' },
      },
    });
    expect(field(card, 'own').x).to.be.closeTo(115, 1);
    expect(field(card, 'own').height).to.be.above(50);
    expect(field(card, 'icon').x).to.be.closeTo(30, 1);
    expect(field(card, 'full').x).to.be.closeTo(150, 1);
  });

  it('shrink a text that is too wide for them', async () => {
    const card = await button({ zones, text: { own: { content: 'Deck 7', zone: 'tag' } } });
    await waitFor(() => parseFloat(style(card, '.zone .text').fontSize) < 16);
    expect(field(card, 'own').width).to.be.at.most(30);
  });

  it('leave a text in the body if its zone does not exist, and say so', async () => {
    const card = await button({ zones, text: { own: { content: 'A', zone: 'tagg' } } });
    expect(textOf(find(card, '.texts'))).to.equal('A');
    expect(takeWarnings().join()).to.contain('no zone "tagg"');
  });
});

describe("the original's look", () => {
  it('shows the name alone, and a label only if asked', async () => {
    const label = { content: 'Hail' };
    const configs = [
      {},
      { text: { name: label } },
      { preset: 'lozenge', text: { label } },
      { preset: 'lozenge', text: { label: { ...label, show: true }, state: { show: true } } },
      { preset: 'lozenge', label: 'Hail', show_state: true },
      { preset: 'bar-label-left', text: { label } },
    ];
    const texts: string[] = [];
    for (const config of configs) texts.push(shown(await original(config)).join(' '));
    expect(texts).to.eql(['', 'name', 'name', 'state name label', 'state label', 'label']);
  });

  it('has an icon in only four of its presets', async () => {
    const withIcon: string[] = [];
    for (const preset of SHAPE_PRESETS)
      if (findAll(await original({ preset }), '.icon').length) withIcon.push(preset);
    expect(withIcon).to.eql(['lozenge-right', 'bullet-right', 'capped-right', 'icon']);
  });

  it('measures padding from the edge, and centres a label whatever else is shown', async () => {
    const card = await original({
      preset: 'lozenge',
      text: {
        label: { content: 'Hail', show: true },
        own: { content: 'A', position: 'top-left', padding: { left: 40 } },
      },
    });
    const [name, label] = [field(card, 'name'), field(card, 'label')];
    expect([name.right, label.x, label.y, field(card, 'own').left].map(Math.round)).to.eql([
      276, 150, 26, 40,
    ]);
  });

  it("cuts a bar with its title's block, from top to bottom", async () => {
    const { left, top, height } = field(
      await original({ preset: 'bar-label-left', label: 'Deck' }),
      'label',
    );
    expect([left, top, height]).to.eql([17, 0, 56]);
  });
});

describe('the button', () => {
  it('takes an icon, its padding and its fill by state', async () => {
    const card = await button({
      entity: 'light.bed_light',
      icon_area_background: { inactive: '#000080' },
      icon_style: { icon: { off: 'mdi:sleep' }, padding: 2, padding_left: 9 },
      card_mod: {},
    });
    const { backgroundColor, color } = style(card, '.icon');
    expect([backgroundColor, color]).to.eql(['rgb(0, 0, 128)', 'rgb(255, 255, 255)']);
    expect(style(card, '.icon > div').padding).to.equal('2px 2px 2px 9px');
    expect(find(card, 'ha-icon').icon).to.equal('mdi:sleep');
  });

  it('takes a border for each side, limits to its size, and a shaped block behind a text', async () => {
    const card = await button({
      max_width: 100,
      style: { border: { width: { left: 10, top: 2 } } },
      text: {
        label: { content: 'A', background: 'red', background_padding: 7, background_radius: 3 },
      },
    });
    expect(style(card, '.face').borderWidth).to.equal('2px 0px 0px 10px');
    expect(box(card, '.face')).to.include({ left: 100, width: 100 });
    const { paddingRight, borderRadius } = style(card, '.text');
    expect([paddingRight, borderRadius]).to.eql(['7px', '3px']);
  });

  it('plays no hover animation when it is not interactive', async () => {
    const animations = [{ trigger: 'on_hover', preset: 'pulse', loop: true }];
    const counts: number[] = [];
    for (const interactive of [true, false]) {
      const card = await button({ label: 'A', interactive, animations });
      for (const each of [card, find(card, '.face')]) each.dispatchEvent(new Event('pointerenter'));
      counts.push(card.getAnimations().length + find(card, '.face').getAnimations().length);
    }
    expect(counts).to.eql([1, 0]);
  });

  it("chooses an alert preset of the user's by a range's own attribute", async () => {
    const card = await button({
      component: 'alert',
      entity: 'light.bed_light',
      alert: { custom_presets: { dark: { segments: { shape: { style: { fill: '#010203' } } } } } },
      ranges: [{ attribute: 'brightness_pct', below: 1, preset: 'dark' }],
      text: { own: { content: 'Lights out', text_area: 'alert_line' } },
    });
    expect(style(card, '.face').color).to.equal('rgb(1, 2, 3)');
    expect(textOf(find(card, '.words'))).to.equal('Lights out');
  });

  it('draws the second D-pad and the brackets', async () => {
    const pad = await button({ component: 'dpad_voyager' });
    const brackets = await button({ component: 'brackets', entity: 'light.bed_light' });
    expect([pad, brackets].map((card) => findAll(card, '[data-segment]').length)).to.eql([9, 2]);
    expect(shown(brackets)).to.have.members(['state', 'name']);
  });

  it("draws a file's SVG without its scripts or templates", async () => {
    const markup =
      '<?xml version="1.0"?><svg><text id="a" onclick="x()">[[[ return 1 ]]]</text></svg>';
    const card = await button({ svg: { src: URL.createObjectURL(new Blob([markup])) } });
    await waitFor(() => findAll(card, '#a').length);
    const text = find(card, '#a');
    expect([text.textContent, text.hasAttribute('onclick')]).to.eql(['[[[ return 1 ]]]', false]);
  });

  it('says why a file is not drawn', async () => {
    const card = await button({ svg: { src: 'data:,hello' } });
    await waitFor(() => findAll(card, '.lcards-error').length);
    expect(textOf(find(card, '.lcards-error'))).to.contain('no SVG file');
  });
});
