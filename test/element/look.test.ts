import { applyPalette } from '../../src/alerts/palette.js';
import { describeProblem } from '../../src/config/errors.js';
import { readPalette } from '../../src/look/dashboard-palette.js';
import { holdLook } from '../../src/look/index.js';
import { addStyle } from '../../src/theme/page-style.js';
import { installTheme, PALETTE, setDashboardPalette } from '../../src/theme/palette.js';
import { paletteColors } from '../../src/theme/palettes.js';
import { expect, mount, settle, waitFor } from '../support/index.js';

const root = document.documentElement;
const variable = (name: string) => getComputedStyle(root).getPropertyValue(name).trim();

describe('a palette', () => {
  before(installTheme);
  afterEach(() => setDashboardPalette(undefined));

  it("takes the user's colours in any form, and loses only a bad one", () => {
    const { value, problems } = readPalette({
      base: 'cool',
      active: 'gold',
      sidebar: 'var(--lcards-green)',
      frame: 'blurple',
      readings: [1],
      actve: 'red',
    });
    expect(value).to.include({
      amber: 'rgba(255, 215, 0, 1)',
      'frame-2': 'rgba(38, 98, 57, 1)',
      'frame-1': paletteColors('cool')['frame-1'],
    });
    expect(problems.map(({ path }) => path[0])).to.have.members(['frame', 'readings', 'actve']);
  });

  it('suggests a name that exists', () => {
    const { value, problems } = readPalette('steal');
    expect(value).to.equal(undefined);
    expect(problems.map(describeProblem).join()).to.contain('Did you mean "steel"');
  });

  it('comes back after an alert, and gives way to the released colours', () => {
    setDashboardPalette(paletteColors('steel'));
    const steel = variable('--lcards-amber');
    applyPalette('red_alert');
    expect(variable('--lcards-amber')).not.to.equal(steel);
    applyPalette('green_alert');
    expect(variable('--lcards-amber')).to.equal(steel);
    setDashboardPalette(undefined);
    expect(variable('--lcards-amber')).to.equal(PALETTE.amber);
  });

  it('changes the ink on a fill that is mixed from it', async () => {
    const background = 'darken(var(--lcards-amber), 0.1)';
    const card = await mount({
      type: 'custom:lcards-button',
      name: 'Ink',
      style: { card: { color: { background } } },
    });
    const ink = () => getComputedStyle(card.shadowRoot!.querySelector('.fill')!).color;
    expect(ink()).to.equal('rgb(0, 0, 0)');
    setDashboardPalette(paletteColors('classic', { active: '#202060' }));
    await settle();
    expect(ink()).to.equal('rgb(255, 255, 255)');
  });
});

it("sets aside a light theme's own colours, also of one chosen under the look", async () => {
  const defaults = addStyle('html{--table-row-background-color:var(--primary-background-color)}');
  const release = holdLook();
  root.style.setProperty('--table-row-background-color', 'white');
  root.style.setProperty('--my-own-color', 'teal');
  await waitFor(() => variable('--table-row-background-color') === '#000000');
  expect(variable('--my-own-color')).to.equal('teal');
  release();
  await waitFor(() => variable('--table-row-background-color') === 'white');
  root.style.removeProperty('--table-row-background-color');
  root.style.removeProperty('--my-own-color');
  defaults.remove();
});
