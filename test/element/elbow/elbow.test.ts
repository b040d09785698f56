import { ELBOW_TYPES } from '../../../src/cards/elbow/types.js';
import { expect, find, findAll, mount } from '../../support/index.js';

const elbow = (config, options) => mount({ type: 'custom:lcards-elbow', ...config }, options);
const text = (card, id = 'label') => find(card, `[data-field-id=${id}]`);
const bandAt = (card, x, y) =>
  findAll(card, '.band').findIndex((band) =>
    card.shadowRoot.elementsFromPoint(x, y).includes(band),
  );
function bandIn(card, dx, dy) {
  const { x, y } = card.getBoundingClientRect();
  return bandAt(card, x + dx, y + dy);
}

/** The bands under the corners of a text's capitals; -1 is the open area. */
function bandsUnder(card, id) {
  const range = new Range();
  range.selectNodeContents(text(card, id));
  const { left, right, top, height } = range.getBoundingClientRect();
  const reach = parseFloat(getComputedStyle(text(card, id)).fontSize) * 0.4;
  const rows = [top + height / 2 - reach, top + height / 2 + reach];
  return [...new Set([left + 1, right - 1].flatMap((x) => rows.map((y) => bandAt(card, x, y))))];
}

describe("an elbow's text", () => {
  for (const type of Object.keys(ELBOW_TYPES))
    it(`lies wholly on the bar of a ${type}`, async () => {
      const card = await elbow({ label: 'Engineering', elbow: { type } });
      expect(bandsUnder(card)).to.eql([0]);
    });

  it('goes under a bar that is too thin for it, at its full size', async () => {
    const card = await elbow({
      elbow: { segment: { bar_height: 12 } },
      text: { label: { content: 'Bridge', font_size: 28, position: 'top-right' } },
    });
    expect(bandsUnder(card)).to.eql([-1]);
    expect(getComputedStyle(text(card)).fontSize).to.equal('28px');
    expect(text(card).getBoundingClientRect().bottom).to.be.below(
      card.getBoundingClientRect().bottom,
    );
  });

  for (const [shape, zones] of [
    [{ type: 'footer-right' }, { horizontal_bar: 0, vertical_bar: 0, right_bar: 0, body: -1 }],
    [{ type: 'header-contained' }, { horizontal_bar: 0, left_bar: 0, right_bar: 0, body: -1 }],
    [
      { type: 'frame', frame: { bar_width: 40 } },
      { top: 0, right: 0, bottom: 0, left: 0, body: -1 },
    ],
    [
      { style: 'segmented', segment: { bar_width: 124, bar_height: 44 }, segments: { factor: 2 } },
      {
        outer_vertical_bar: 0,
        inner_vertical_bar: 1,
        outer_horizontal_bar: 0,
        inner_horizontal_bar: 1,
      },
    ],
  ])
    it(`finds the zones of ${JSON.stringify(shape)}`, async () => {
      const names = Object.keys(zones);
      const texts = Object.fromEntries(names.map((zone) => [zone, { content: '47', zone }]));
      const card = await elbow({ height: 200, elbow: shape, text: texts });
      expect(names.map((zone) => bandsUnder(card, zone))).to.eql(
        names.map((zone) => [zones[zone]]),
      );
    });

  it('lies at its coordinates, whatever its position', async () => {
    const card = await elbow({
      text: { label: { content: '47', position: 'center', x: 45, y: 40 } },
    });
    const { left, width } = text(card).getBoundingClientRect();
    expect(left + width / 2 - card.getBoundingClientRect().left).to.be.closeTo(45, 0.5);
  });

  it("is in the open area with the original's defaults", async () => {
    const card = await elbow({
      label: 'Bridge',
      elbow: { defaults: 'original', segment: { bar_height: 20 } },
    });
    expect(bandsUnder(card)).to.eql([-1]);
  });
});

describe("an elbow's shape", () => {
  it('carries an icon in the middle of its upright bar', async () => {
    const card = await elbow({ icon: 'mdi:radar', elbow: { type: 'footer-right' } });
    const { left, width } = find(card, '.icon').getBoundingClientRect();
    expect(card.getBoundingClientRect().right - left - width / 2).to.equal(45);
  });

  it('takes CSS lengths', async () => {
    const segment = { bar_width: 'clamp(50px, 1vw, 60px)', bar_height: 'calc(10px + 5px)' };
    const card = await elbow({ height: 100, elbow: { segment } });
    const points = [
      [48, 90],
      [52, 90],
      [200, 13],
      [200, 17],
      [5, 5],
      [10, 10],
    ];
    expect(points.map(([x, y]) => bandIn(card, x, y))).to.eql([0, -1, 0, -1, -1, 0]);
  });

  it('keeps its curve within a low card only if asked', async () => {
    const filled = [];
    for (const clamp of ['none', 'card']) {
      const segment = { bar_width: 200, outer_curve_clamp: clamp };
      filled.push(bandIn(await elbow({ height: 40, elbow: { segment } }), 2, 38));
    }
    expect(filled).to.eql([-1, 0]);
  });

  it("has the HA-LCARS theme's colour where it has no other", async () => {
    const style = '--lcars-card-top-color: rgb(1, 2, 3); --lcars-card-bottom-color: rgb(4, 5, 6)';
    const fills = [];
    for (const type of ['header-left', 'footer-open']) {
      const card = await elbow({ elbow: { type } }, { style });
      fills.push(getComputedStyle(find(card, '.band')).backgroundColor);
    }
    expect(fills).to.eql(['rgb(1, 2, 3)', 'rgb(4, 5, 6)']);
  });
});

describe("an elbow with the original's defaults", () => {
  const original = (shape, more) =>
    elbow({ label: 'Bridge', elbow: { defaults: 'original', ...shape }, ...more });

  for (const [frame, height] of [[{}], [{ bar_width: 60 }], [{ bar_width: 60 }, 90]])
    it(`is a whole frame with ${JSON.stringify({ frame, height })}`, async () => {
      const card = await original({ type: 'frame', frame }, { height });
      const box = card.getBoundingClientRect();
      const down = [2, box.height / 2, box.height - 2];
      expect(down.map((y) => bandIn(card, box.width / 2, y))).to.eql([0, -1, 0]);
    });

  for (const shape of [{ type: 'footer-rigth' }, { segment: { bar_width: 90 } }])
    it(`shows its label with ${JSON.stringify(shape)}`, async () => {
      const card = await original(shape);
      expect(bandsUnder(card)).to.eql([-1]);
    });
});
