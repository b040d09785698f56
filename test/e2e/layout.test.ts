import { beforeAll, describe, expect, it } from 'vitest';
import {
  at,
  boxes,
  expectBoxes,
  expectColumns,
  NO_SPACING,
  pageOverflow,
  probe,
  PROBE_SOURCE,
  probeCounts,
  probes,
  resize,
} from './layout-support.js';
import { openDashboard, panelView, sectionsView, type Screen } from './support/index.js';

const BREAK = { type: 'custom:layout-break' };
const SHIELDS = 'input_boolean.shields';
const whileShields = [{ condition: 'state', entity: SHIELDS, state: 'on' }];

let screen: Screen;

const view = (kind: string, layout: object, cards: unknown[]) => ({
  type: `custom:${kind}-layout`,
  layout,
  cards,
});
const card = (kind: string, layout: object, cards: unknown[]) => ({
  type: 'custom:layout-card',
  layout_type: `custom:${kind}-layout`,
  layout,
  cards,
});
const inPanel = (...parts: Parameters<typeof card>) => panelView(card(...parts));
const FORMS = [
  ['view', view],
  ['card', inPanel],
] as const;

async function show(config: object, width = 1280, root: object = {}): Promise<void> {
  await screen.setConfig({ views: [{}] });
  await resize(screen, width);
  await screen.page.evaluate('probeCounts = {}');
  await screen.setConfig({ ...root, views: [config] });
}

const setShields = (state: 'on' | 'off') =>
  screen.home.call(`input_boolean.turn_${state}`, { entity_id: SHIELDS });

async function setSidebar(dock: string): Promise<void> {
  await screen.page.evaluate((to) => {
    const event = new CustomEvent('hass-dock-sidebar', { detail: { dock: to } });
    document.querySelector('home-assistant')?.dispatchEvent(event);
  }, dock);
}

beforeAll(async () => {
  screen = await openDashboard([]);
  await screen.page.evaluate(PROBE_SOURCE);
  await screen.page.evaluate(`customElements.whenDefined('grid-layout').then(() => {})`);
});

describe.each(FORMS)('as a %s', (_, make) => {
  it('places masonry cards by their size, and keeps them through resizes', async () => {
    const sizes = { a: 2, b: 3, c: 7, d: 'never', e: 4, f: 1 };
    const cards = Object.entries(sizes).map(([name, size]) => probe(name, { size }));
    await show(make('masonry', { width: 300, max_cols: 10 }, cards));
    await expectColumns(screen, 'ab|c|de|f');
    await resize(screen, 700);
    await expectColumns(screen, 'abde|cf');
    await resize(screen, 1280);
    await expectColumns(screen, 'ab|c|de|f');
    const counts = await probeCounts(screen);
    expect(Object.values(counts).map(({ made }) => made)).toEqual([1, 1, 1, 1, 1, 1]);
    expect([counts.a?.attached, counts.c?.attached]).toEqual([1, 1]);
  });

  it('follows breaks, columns, gaps and the column options', async () => {
    await show(
      make('horizontal', { rtl: true }, [
        ...probes('ab'),
        BREAK,
        probe('c'),
        at('d', { column: 4 }),
        probe('e'),
      ]),
    );
    await expectColumns(screen, 'd|b|ace');

    const gap = { type: 'custom:gap-card', height: 100 };
    await show(
      make('vertical', { max_width: 400 }, [probe('a'), gap, probe('b'), BREAK, probe('c')]),
    );
    await expectBoxes(screen, {
      a: [244, 8, 392, 50],
      b: [244, 174, 392, 50],
      c: [644, 8, 392, 50],
    });

    const spaced = {
      column_widths: '100px 200px',
      margin: '10px',
      padding: '5px',
      card_margin: '1px',
    };
    await show(make('horizontal', spaced, probes('ab')));
    await expect
      .poll(() => boxes(screen))
      .toMatchObject({ a: [491, 16, 98, 50], b: [591, 16, 198, 50] });
  });

  it('leaves no hole for a hidden card @oldest', async () => {
    const cards = [probe('a'), probe('b', { visibility: whileShields }), probe('c')];
    for (const [kind, layout] of [
      ['grid', { 'grid-template-columns': '1fr 1fr' }],
      ['horizontal', { max_cols: 2 }],
    ] as const) {
      await setShields('off');
      await show(make(kind, layout, cards));
      await expectColumns(screen, 'a|c');
      await setShields('on');
      await expectColumns(screen, 'ac|b');
      await setShields('off');
      await expectColumns(screen, 'a|c');
      expect((await probeCounts(screen)).c).toMatchObject({ made: 1, configured: 1 });
    }
  });

  it('passes over a conditional card only with reflow', async () => {
    const cards = [
      probe('a'),
      { type: 'conditional', conditions: whileShields, card: probe('b') },
      probe('c'),
    ];
    await setShields('off');
    await show(make('horizontal', { max_cols: 2 }, cards));
    await expectColumns(screen, 'ac');
    await show(make('horizontal', { max_cols: 2, reflow: true }, cards));
    await expectColumns(screen, 'a|c');
    await setShields('on');
    await expectColumns(screen, 'ac|b');
  });

  it('applies a breakpoint to any option, and takes it back', async () => {
    const narrow = '(max-width:600px)';
    const layout = {
      ...NO_SPACING,
      margin: '20px',
      'grid-template-columns': 'repeat(4, 1fr)',
      mediaquery: { [narrow]: { margin: 0, 'grid-template-columns': '1fr' } },
    };
    await show(
      make('grid', layout, [at('a', { mediaquery: { [narrow]: { 'grid-row': 2 } } }), probe('b')]),
      1000,
    );
    const wide = { a: [20, 20, 240, 50], b: [260, 20, 240, 50] } as const;
    await expect.poll(() => boxes(screen)).toEqual(wide);
    await resize(screen, 500);
    await expectBoxes(screen, { a: [0, 50, 500, 50], b: [0, 0, 500, 50] });
    await resize(screen, 1000);
    await expect.poll(() => boxes(screen)).toEqual(wide);
  });

  it('fills the screen and scrolls only the cell that is too small @oldest', async () => {
    const layout = {
      ...NO_SPACING,
      height: 'fill',
      margin: 4,
      padding: 6,
      'grid-template-rows': '60px 1fr 60px',
    };
    await show(
      make('grid', layout, [
        probe('a', { height: '100%' }),
        probe('b', { height: '3000px' }),
        probe('c'),
      ]),
    );
    await expectBoxes(screen, {
      a: [10, 10, 1260, 60],
      b: [10, 70, 1260, 604],
      c: [10, 674, 1260, 60],
    });
    expect(await pageOverflow(screen)).toEqual([0, 0]);
    await screen.page.mouse.move(640, 400);
    await screen.page.mouse.wheel(0, 500);
    const tops = () =>
      screen.page
        .locator('test-probe')
        .evaluateAll((all) => all.map((each) => each.getBoundingClientRect().top));
    await expect.poll(tops).toEqual([66, 126 - 500, 730]);
    await resize(screen, 800, 480);
    await expectBoxes(screen, {
      a: [10, 10, 780, 60],
      b: [10, 70, 780, 284],
      c: [10, 354, 780, 60],
    });

    for (const small of [{ margin: 20 }, { height: '100%' }]) {
      await show(make('grid', small, probes('a')));
      await expectColumns(screen, 'a');
      expect(await pageOverflow(screen)).toEqual([0, 0]);
    }
  });
});

it('moves stock cards between named areas at each media query', async () => {
  const entities = (title: string, area: string, count = 1) => ({
    type: 'entities',
    title,
    entities: ['light.bed_light', 'light.ceiling_lights', 'light.kitchen_lights'].slice(0, count),
    show_header_toggle: false,
    view_layout: { 'grid-area': area },
  });
  const layout = {
    'grid-template-columns': 'auto 30px 25%',
    'grid-template-rows': 'auto',
    'grid-template-areas': '"header header header"\n"main . sidebar"\n"footer footer footer"\n',
    mediaquery: {
      '(max-width: 600px)': {
        'grid-template-columns': '100%',
        'grid-template-areas': '"header"\n"sidebar"\n"main"\n"footer"\n',
      },
      '(max-width: 800px)': {
        'grid-template-columns': '50% 50%',
        'grid-template-areas': '"header sidebar"\n"main main"\n"footer footer"\n',
      },
    },
  };
  await show(
    view('grid', layout, [
      entities('1', 'header'),
      entities('2', 'footer'),
      entities('3', 'sidebar'),
      entities('4', 'main', 3),
    ]),
  );
  const widths = async () => Object.values(await boxes(screen)).map(([, , width]) => width);
  await expectColumns(screen, '142|3');
  expect(await widths()).toEqual([1264, 1264, 310, 916]);
  await resize(screen, 700);
  await expect.poll(widths).toEqual([338, 684, 338, 684]);
  await resize(screen, 500);
  await expectColumns(screen, '1342');
});

it('shows cards by screen, sidebar, user, container and template', async () => {
  await setShields('off');
  const cards = [
    at('a', { show: 'always' }),
    at('b', { show: 'never' }),
    at('c', { show: { mediaquery: '(min-width: 800px)' } }),
    at('d', { show: { mediaquery: '(max-width: 400px)' } }),
    at('e', { show: { mediaquery: '(pointer: coarse)' } }),
    at('f', { show: { sidebar: 'hidden' } }),
    at('g', { show: { sidebar: 'shown' } }),
    at('h', { show: { containerquery: '(width < 1100px)' } }),
    at('i', { show: `{{ is_state('${SHIELDS}', 'on') }}` }),
    probe('j', { visibility: [{ condition: 'screen', media_query: '(max-width: 400px)' }] }),
    probe('k', { visibility: [{ condition: 'user', users: [screen.home.users.admin.id] }] }),
    probe('l', { visibility: [{ condition: 'user', users: [screen.home.users.crew.id] }] }),
  ];
  await show(inPanel('vertical', {}, cards));
  await expectColumns(screen, 'acfk');
  await setShields('on');
  await setSidebar('docked');
  await expectColumns(screen, 'acghik');
  await resize(screen, 375);
  await expectColumns(screen, 'adfhijk');
  await setSidebar('always_hidden');
  await screen.setEditMode(true);
  await expectColumns(screen, 'adfhijkl');
  await screen.setEditMode(false);
});

it('counts columns by the sidebar and by its own width', async () => {
  await show(
    view(
      'horizontal',
      { width: 100, containerquery: { '(max-width: 700px)': { max_cols: 2 } } },
      probes('abcd'),
    ),
  );
  await expectColumns(screen, 'a|b|c|d');
  await setSidebar('docked');
  await expectColumns(screen, 'ad|b|c');
  await resize(screen, 900);
  await expectColumns(screen, 'ac|bd');
  await setSidebar('always_hidden');
  await expectColumns(screen, 'a|b|c|d');
});

it("means zero by zero spacing, whatever the theme's card margin @oldest", async () => {
  const halves = { ...NO_SPACING, 'grid-template-columns': '1fr 1fr' };
  await show(
    view('grid', NO_SPACING, [
      card('grid', halves, probes('ab')),
      card('grid', halves, probes('cd')),
    ]),
    600,
  );
  for (const margin of ['30px', '']) {
    await screen.page.evaluate(
      (to) => document.body.style.setProperty('--masonry-view-card-margin', to),
      margin,
    );
    await expectBoxes(screen, {
      a: [0, 0, 300, 50],
      b: [300, 0, 300, 50],
      c: [0, 50, 300, 50],
      d: [300, 50, 300, 50],
    });
  }
});

it("takes a tile's box in a section, also through a config template @oldest", async () => {
  const sized = { grid_options: { columns: 6, rows: 2 } };
  const filled = (name: string) =>
    card('grid', { ...NO_SPACING, height: 'fill' }, probes(name, { height: '100%' }));
  const cards = [
    { type: 'tile', entity: 'light.bed_light', name: 't', ...sized },
    { ...filled('a'), ...sized },
    { ...filled('b'), template: 'half' },
  ];
  await show(sectionsView(cards), 1280, { lcards: { templates: { half: sized } } });
  const sizes = async () => Object.values(await boxes(screen)).map((box) => box.slice(2));
  await expect.poll(sizes).toEqual([
    [246, 120],
    [246, 120],
    [246, 120],
  ]);
});

it('takes entities from a filter card, and keeps the cards that stay', async () => {
  const entities = [
    { entity: 'light.ceiling_lights', ...probe('a') },
    { entity: SHIELDS, name: 'b' },
    { entity: 'light.kitchen_lights', ...probe('c') },
  ];
  await setShields('off');
  await show(
    panelView({
      type: 'entity-filter',
      entities,
      state_filter: ['on'],
      card: { type: 'custom:layout-card', cards: [], layout_type: 'masonry' },
    }),
  );
  await expectColumns(screen, 'ac');
  await setShields('on');
  await expectColumns(screen, 'abc');
  expect(await screen.page.locator('layout-card hui-entity-card').count()).toBe(1);
  const once = { made: 1, configured: 1, attached: 1 };
  expect(await probeCounts(screen)).toEqual({ a: once, c: once });
});

it('keeps a card readable when it lands beside the given columns', async () => {
  const layout = { ...NO_SPACING, 'grid-template-columns': '100%' };
  await show(view('grid', layout, [at('a', { 'grid-column': 2 })]));
  await expect.poll(async () => (await boxes(screen)).a?.[2]).toBeGreaterThan(0);
});

it('shows badges, and keeps no room for none @oldest', async () => {
  const badges = [SHIELDS, { type: 'entity', entity: 'light.bed_light' }];
  await show({ ...view('grid', { ...NO_SPACING, height: 'fill' }, probes('a')), badges });
  await expect.poll(() => screen.page.locator('ha-badge:visible').count()).toBe(2);
  await expectBoxes(screen, { a: [0, 48, 1280, 696] });
  await setShields('off');
  await show({
    ...view('grid', NO_SPACING, probes('a')),
    badges: [{ type: 'entity', entity: SHIELDS, visibility: whileShields }],
  });
  await expectBoxes(screen, { a: [0, 0, 1280, 50] });
});

it('names mistakes and keeps the cards on screen', async () => {
  await show(view('horizontal', { max_cols: 'many' }, [probe('a'), at('b', { column: 'left' })]));
  await expectColumns(screen, 'a|b');
  const alert = screen.page.locator('horizontal-layout [role=alert]');
  expect(await alert.textContent()).toMatch(
    /layout.max_cols: "many".*cards\[1\].view_layout.column: "left"/s,
  );
  await screen.setConfig({ views: [view('horizontal', { max_cols: 1 }, probes('ab'))] });
  await expectColumns(screen, 'ab');
  expect(await alert.count()).toBe(0);
  await screen.setConfig({ views: [view('horizontal', { rtl: 'maybe' }, probes('ab'))] });
  await expectColumns(screen, 'a|b');
  expect(await alert.textContent()).toContain('layout.rtl');

  await show(inPanel('grid', { 'grid-template-areas': '"a b" "c"' }, [probe('a'), { name: 'b' }]));
  await expectColumns(screen, 'ab');
  expect(await screen.page.locator('layout-card hui-error-card').count()).toBe(1);
  expect(screen.warnings.join()).toContain('grid-template-areas: "a b" "c" is not valid CSS');
});

it('holds still in edit mode, and shrinks with its container', async () => {
  const layout = { ...NO_SPACING, height: 'fill', 'grid-template-rows': '1fr 3fr' };
  await show(
    view('grid', layout, [probe('a', { height: '100%' }), card('horizontal', {}, probes('bc'))]),
  );
  await screen.setEditMode(true);
  await screen.page.locator('hui-card-options ha-card').waitFor();
  await expectColumns(screen, 'a|b|c');
  const seen = await screen.page.locator('test-probe').evaluateAll(async (all) => {
    const sizes = [];
    for (let frame = 0; frame < 120; frame++) {
      await new Promise(requestAnimationFrame);
      sizes.push(JSON.stringify(all.map((each) => each.getBoundingClientRect())));
    }
    return new Set(sizes.slice(60)).size;
  });
  expect(seen).toBe(1);
  await screen.setEditMode(false);
  await resize(screen, 280, 456);
  await expect
    .poll(() => boxes(screen))
    .toMatchObject({ a: [0, 0, 280, 100], b: [4, 108, 272, 50] });
});
