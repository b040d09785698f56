import { expect, findAll, mount } from '../../support/index.js';

const MODE = 'input_select.ship_mode';

describe('a card in a cell of 100 px', () => {
  for (const config of [
    { type: 'button', label: 'A', height: 200, width: 900 },
    { type: 'button', label: 'A', min_height: 200 },
    { type: 'elbow', height: 200 },
    { type: 'slider', entity: 'number.volume', orientation: 'vertical' },
    { type: 'select-menu', entity: MODE },
    { type: 'toolset', height: 200, toolsets: [{ tools: [{ type: 'circle' }] }] },
  ]) {
    it(`keeps inside it: ${JSON.stringify(config)}`, async () => {
      const card = await mount(
        { ...config, type: `custom:lcards-${config.type}` },
        { style: 'height: 100px' },
      );
      const { x, y } = card.getBoundingClientRect();
      const boxes = findAll(card, '.face, .canvas').map((each) => each.getBoundingClientRect());
      expect(Math.max(...boxes.map(({ bottom }) => bottom - y))).to.be.closeTo(100, 0.5);
      expect(Math.max(...boxes.map(({ right }) => right - x))).to.be.at.most(400);
    });
  }

  it('keeps a label in the middle of a button that is lower than its line', async () => {
    const card = await mount({
      type: 'custom:lcards-button',
      preset: 'pill',
      label: 'A',
      height: 20,
    });
    const [text] = findAll(card, '.text');
    expect(text.getBoundingClientRect().y).to.be.closeTo(card.getBoundingClientRect().y, 0.5);
  });
});
