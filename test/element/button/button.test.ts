import { SHAPE_PRESETS } from '../../../src/cards/button/presets.js';
import {
  app,
  expect,
  find,
  findAll,
  home,
  mount,
  settle,
  takeWarnings,
  textOf,
  waitFor,
  wrapperOf,
} from '../../support/index.js';
import { tap } from '../../support/input.js';

const button = (config, options) => mount({ type: 'custom:lcards-button', ...config }, options);
const style = (card, selector) => getComputedStyle(find(card, selector));
const fill = (card) => style(card, '.texts').backgroundColor;
const field = (card, id) => find(card, `[data-field-id=${id}]`);
/** A part's box, from the card's top left corner. */
function box(card, part) {
  const [{ x, y, width, height }, origin] = [part, card].map((each) =>
    each.getBoundingClientRect(),
  );
  const [left, top] = [x - origin.x, y - origin.y];
  return {
    left,
    top,
    right: left + width,
    bottom: top + height,
    x: left + width / 2,
    y: top + height / 2,
    width,
    height,
  };
}

describe('the button', () => {
  it('shows the icon, name and state of a lone entity, and toggles a light', async () => {
    const card = await button({ entity: 'light.bed_light' });
    expect([textOf(find(card, '.texts')), findAll(card, 'ha-state-icon').length]).to.eql([
      'Off Bed Light',
      1,
    ]);
    await tap(card);
    expect([textOf(field(card, 'state')), find(card, '.face').getAttribute('aria-pressed')]).to.eql(
      ['On', 'true'],
    );
  });

  it('opens the dialog for what should not move at a stray tap', async () => {
    const entities = ['lock.front_door', 'cover.garage_door', 'sensor.outside_humidity'];
    for (const entity of entities) await tap(await button({ entity }));
    expect([app.seen('more-info'), home.calls]).to.eql([entities, []]);
  });

  it('tells on, off, a reading and a missing entity apart', async () => {
    const entities = [
      'light.ceiling_lights',
      'light.bed_light',
      'sensor.outside_humidity',
      'light.gone',
    ];
    const cards = await Promise.all(entities.map((entity) => button({ entity })));
    expect(new Set(cards.map(fill)).size).to.equal(4);
    expect(textOf(find(cards[3], '.texts'))).to.equal('Entity not found light.gone');
  });

  it("sets a plain button's texts exactly where a layered one has them", async () => {
    const places = async (more) => {
      const card = await button({ entity: 'sensor.outside_humidity', ...more });
      return ['state', 'name'].map((id) => {
        const words = document.createRange();
        words.selectNodeContents(field(card, id));
        return box(card, words);
      });
    };
    await document.fonts.ready;
    expect(await places({})).to.eql(await places({ icon_style: {} }));
  });

  it('is no control without an action', async () => {
    expect(findAll(await button({ label: 'Deck 7' }), '[role], [tabindex]')).to.eql([]);
  });

  it('draws every preset with its label inside it', async () => {
    for (const preset of SHAPE_PRESETS) {
      const card = await button({ preset, label: 'Deck', entity: 'switch.ac' });
      const { left, top, right, bottom } = box(card, field(card, 'label'));
      expect(left >= 0 && top >= -1 && right <= 400 && bottom <= card.offsetHeight + 1, preset).to
        .be.true;
    }
    expect(takeWarnings()).to.eql([]);
  });

  it('rounds the ends that a preset names', async () => {
    const ends = async (preset) => {
      const { borderTopLeftRadius, borderTopRightRadius } = style(
        await button({ preset }),
        '.face',
      );
      return [borderTopLeftRadius, borderTopRightRadius]
        .map((radius) => (parseInt(radius) >= 28 ? 'o' : '|'))
        .join('');
    };
    const names = ['lozenge', 'bullet', 'bullet-right', 'capped', 'capped-right', 'barrel'];
    expect(await Promise.all(names.map(ends))).to.eql(['oo', '|o', 'o|', 'o|', '|o', '||']);
  });

  it('puts texts at nine positions and at coordinates', async () => {
    const names = ['top', 'center', 'bottom'].flatMap((row) =>
      ['left', 'center', 'right'].map((column) => `${row}-${column}`),
    );
    const text = Object.fromEntries(
      names.map((position) => [position, { content: 'X', position }]),
    );
    const pinned = {
      at: { content: 'X', x: 30, y: 40, anchor: 'start', baseline: 'hanging' },
      half: { content: 'X', x_percent: 25, y_percent: 50 },
    };
    const card = await button({ preset: 'base', height: 150, text: { ...text, ...pinned } });
    const cells = names
      .map((name) => box(card, field(card, name)))
      .map(({ x, y }) => Math.floor(y / 50) * 3 + Math.floor(x / 134));
    expect(cells).to.eql([0, 1, 2, 3, 4, 5, 6, 7, 8]);
    expect(box(card, field(card, 'center-center')).x).to.be.closeTo(200, 0.5);
    expect(box(card, field(card, 'at'))).to.include({ left: 30, top: 40 });
    expect(box(card, field(card, 'half')).x).to.be.closeTo(100, 0.5);
  });

  it('styles a text from text.default, style.text and the field, in that order', async () => {
    const card = await button({
      style: { text: { a: { font_size: 20, letter_spacing: 3 } } },
      text: {
        default: { font_size: 10, color: 'red', text_transform: 'none' },
        a: { content: 'A', letter_spacing: 5 },
        b: { content: 'B', show: false },
        c: { content: 'C', stretch: 0.5 },
      },
    });
    expect(getComputedStyle(field(card, 'a'))).to.include({
      fontSize: '20px',
      letterSpacing: '5px',
      color: 'rgb(255, 0, 0)',
      textTransform: 'none',
    });
    expect(textOf(card)).to.equal('A C');
    expect([find(card, 'svg').clientWidth, find(card, 'text').textLength.baseVal.value]).to.eql([
      178, 178,
    ]);
  });

  it('grows for large text, or shortens it where the height is fixed', async () => {
    const config = {
      entity: 'light.entrance_color_white_lights',
      text: { default: { font_size: 32 } },
    };
    const [free, fixed] = [
      await button(config),
      await button({ ...config, height: 56 }, { style: 'width: 200px' }),
    ];
    expect([free.offsetHeight > 80, fixed.offsetHeight]).to.eql([true, 56]);
    const name = field(fixed, 'name');
    expect(box(fixed, name).right).to.be.below(200);
    expect(box(fixed, field(fixed, 'state')).bottom).to.be.at.most(box(fixed, name).top);
  });

  it('places the icon area and its divider', async () => {
    const sides = {};
    for (const icon_area of ['left', 'right', 'top', 'bottom']) {
      const card = await button({ icon: 'mdi:star', icon_area, icon_area_size: 40, height: 100 });
      const { left, top, width, height } = box(card, find(card, '.icon'));
      sides[icon_area] = [left, top, width, height];
    }
    expect(sides).to.eql({
      left: [0, 0, 40, 100],
      right: [360, 0, 40, 100],
      top: [0, 0, 400, 40],
      bottom: [0, 60, 400, 40],
    });
    const card = await button({
      icon: 'mdi:star',
      divider: { width: 2, color: 'red' },
      icon_style: { color: 'blue', size: 30 },
    });
    expect([style(card, '.icon').borderRight, style(card, '.icon svg').fill]).to.eql([
      '2px solid rgb(255, 0, 0)',
      'rgb(0, 0, 255)',
    ]);
  });

  it('colours by state, with text that stays readable', async () => {
    const background = { active: '#001', inactive: '{theme:colors.text.onDark}' };
    const card = await button({
      entity: 'switch.ac',
      style: { card: { color: { background } }, border: { width: 2, color: { off: 'red' } } },
    });
    expect([fill(card), style(card, '.face').color, style(card, '.face').borderTop]).to.eql([
      'rgb(223, 225, 232)',
      'rgb(0, 0, 0)',
      '2px solid rgb(255, 0, 0)',
    ]);
    await tap(card);
    expect([fill(card), style(card, '.face').color]).to.eql([
      'rgb(0, 0, 17)',
      'rgb(255, 255, 255)',
    ]);
  });

  it('shows the state beside further texts only if asked to', async () => {
    const config = { entity: 'switch.ac', show_name: false, text: { note: 'Deck' } };
    expect(textOf(await button(config))).to.equal('Deck');
    expect(textOf(await button({ ...config, show_state: true }))).to.equal('Off Deck');
  });

  it('switches its preset by ranges', async () => {
    const ranges = [
      { above: 80, preset: 'red' },
      { above: 50, preset: 'yellow' },
    ];
    const card = await button({ component: 'alert', entity: 'counter.torpedoes', ranges });
    const shown = [];
    for (const value of [0, 50, 80]) {
      home.setState('counter.torpedoes', value);
      await settle();
      shown.push(textOf(card));
    }
    expect(shown).to.eql(['ALERT', 'ALERT CONDITION: YELLOW', 'ALERT CONDITION: RED']);
  });

  it('fits a long message into the alert symbol', async () => {
    const card = await button({
      component: 'alert',
      preset: 'condition_red',
      text: { sub_text: 'Water on the laundry floor, '.repeat(8) },
    });
    await document.fonts.ready;
    const words = find(card, '.words');
    expect([card.offsetHeight, words.scrollHeight <= words.clientHeight]).to.eql([240, true]);
  });

  it('applies CSS and SVG filters', async () => {
    const filters = [
      { type: 'blur', value: 2 },
      { type: 'drop-shadow', value: { x: 1, color: 'red' } },
      { mode: 'svg', type: 'feOffset', value: { dx: 3, onload: 'x' } },
    ];
    const card = await button({ filters });
    expect(style(card, '.face').filter).to.match(
      /^blur\(2px\) drop-shadow\(rgb\(255, 0, 0\) 1px 0px 0px\) url/,
    );
    expect(find(card, 'filter').innerHTML).to.equal('<feOffset dx="3"></feOffset>');
  });
});

describe('segments', () => {
  it("gives each of the D-pad's its own entity, colour and action", async () => {
    const segments = {
      default: { style: { fill: { active: 'lime', default: 'gray' } } },
      center: { entity: 'switch.ac', text: '{entity.state}' },
      up: { tap_action: { perform_action: 'script.raise_shields' } },
    };
    const card = await button({ component: 'dpad', dpad: { segments } });
    for (const id of ['center', 'up', 'down']) await tap(find(card, `#${id}`));
    expect(home.calls.map(({ action }) => action)).to.eql([
      'switch.turn_on',
      'script.raise_shields',
    ]);
    expect([style(card, '#center').fill, style(card, '#up').fill]).to.eql([
      'rgb(0, 255, 0)',
      'rgb(128, 128, 128)',
    ]);
    expect(findAll(card, '[role=button]').map(({ id }) => id)).to.eql(['center', 'up']);
    await waitFor(() => findAll(card, '.label').some((label) => textOf(label) === 'On'));
  });

  it('labels a segment at its middle, also after a change while off the page', async () => {
    const segments = { left: { entity: 'switch.ac', text: '{entity.state}' } };
    const card = await button({ component: 'dpad', height: 240, dpad: { segments } });
    const [wrapper, cell] = [wrapperOf(card), wrapperOf(card).parentNode];
    wrapper.remove();
    home.setState('switch.ac', 'on');
    card.hass = home.hass;
    await settle();
    cell.append(wrapper);
    await waitFor(() => textOf(card) === 'On');
    const [words] = findAll(card, '.label > div');
    const { left, right, top, bottom } = box(card, words);
    expect((left + right) / 2).to.be.closeTo(119, 2);
    expect((top + bottom) / 2).to.be.closeTo(120, 1);
    expect(bottom - top).to.be.above(20);
  });

  it("follows a template in a segment's own style", async () => {
    const content = `<svg><rect id="a" width="9" height="9"
      style="stroke: blue; fill: {{ iif(is_state('switch.ac', 'on'), 'lime', 'red') }}"/></svg>`;
    const card = await button({ svg: { content } });
    home.setState('switch.ac', 'on');
    await settle();
    const { fill, stroke } = style(card, '#a');
    expect([fill, stroke]).to.eql(['rgb(0, 255, 0)', 'rgb(0, 0, 255)']);
  });

  it('gives every graphic its background, border and effects', async () => {
    for (const graphic of [
      { component: 'dpad' },
      { component: 'alert' },
      { svg: { content: '<g/>' } },
    ]) {
      const card = await button({
        ...graphic,
        style: { card: { color: { background: 'blue' } }, border: { width: 3 } },
        background_animation: { preset: 'grid' },
        shape_texture: { preset: 'grid' },
      });
      const { backgroundColor, borderTopWidth } = style(card, '.face');
      expect([backgroundColor, borderTopWidth]).to.eql(['rgb(0, 0, 255)', '3px']);
      expect(findAll(card, 'lcards-effects')).to.have.length(2);
    }
  });

  it('sanitises custom SVG, and fills its templates as text', async () => {
    const state = '</text><script>alert(1)</script>{{ 7*7 }}';
    home.setState('input_text.captains_log', state);
    const content = `<svg viewBox="0 0 100 50" onload="alert(1)"><script>alert(1)</script>
      <rect id="hull" height="9" width="{{ 2 * 20 }}" fill="red"/><text>{entity.state}</text></svg>`;
    const card = await button({
      entity: 'input_text.captains_log',
      svg: { content, segments: { hul: {} } },
    });
    expect([find(card, 'text').textContent, find(card, 'rect').getAttribute('width')]).to.eql([
      state,
      '40',
    ]);
    expect([findAll(card, 'script, [onload]'), style(card, '#hull').fill]).to.eql([
      [],
      'rgb(255, 0, 0)',
    ]);
    expect(takeWarnings().join()).to.contain('no segment "hul". Did you mean "hull"?');
  });
});

describe('the elbow', () => {
  for (const [type, filled] of Object.entries({
    'header-left': 'XXXX.X..',
    'header-right': 'XXX.X..X',
    'footer-left': 'X..X.XXX',
    'footer-right': '..X.XXXX',
  })) {
    it(`covers the bars of a ${type}, with a round corner`, async () => {
      const card = await mount({ type: 'custom:lcards-elbow', height: 200, elbow: { type } });
      const { x, y } = card.getBoundingClientRect();
      const isOn = ([dx, dy]) =>
        card.shadowRoot.elementsFromPoint(x + dx, y + dy).some((each) => each.matches('.band'));
      const ring = [
        [50, 10],
        [200, 10],
        [350, 10],
        [50, 100],
        [350, 100],
        [50, 190],
        [200, 190],
        [350, 190],
      ];
      expect(ring.map((point) => (isOn(point) ? 'X' : '.')).join('')).to.equal(filled);
      // An arc of radius 45 crosses the diagonal 13.2 px from the corner.
      const diagonal = (d) => [
        type.endsWith('left') ? d : 400 - d,
        type.startsWith('header') ? d : 200 - d,
      ];
      expect([isOn(diagonal(12)), isOn(diagonal(15))]).to.eql([false, true]);
    });
  }

  it('has text, colours by state, and actions', async () => {
    const elbow = {
      style: 'segmented',
      segments: { colors: { outer: { on: 'red' }, inner: 'blue' } },
    };
    const card = await mount({
      type: 'custom:lcards-elbow',
      entity: 'switch.ac',
      label: 'Deck',
      elbow,
    });
    await tap(card);
    expect(textOf(card)).to.equal('Deck');
    expect(findAll(card, '.band').map((band) => getComputedStyle(band).backgroundColor)).to.eql([
      'rgb(255, 0, 0)',
      'rgb(0, 0, 255)',
    ]);
  });
});
