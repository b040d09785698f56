import { HaIcon } from '../../support/frontend/stand-ins.js';
import { expect, find, findAll, home, mount, settle, waitFor } from '../../support/index.js';

const button = (icon, more) => mount({ type: 'custom:lcards-button', icon, ...more });
const outline = (card) => findAll(card, 'path')[0]?.getAttribute('d');
const hasOwnIcon = (card) => findAll(card, 'ha-icon').length === 1;

describe("a button's icon", () => {
  const { pathOf } = HaIcon;
  let loads;
  const arrive = async (icon, path) => {
    for (const load of loads) if (load.icon === icon) load.resolve(path);
    await settle();
  };
  beforeEach(() => {
    loads = [];
    HaIcon.pathOf = (icon) => new Promise((resolve) => loads.push({ icon, resolve }));
  });
  afterEach(() => {
    HaIcon.pathOf = pathOf;
  });

  it('reaches those who waited for it, and is not loaded again', async () => {
    const cards = [await button('mdi:one'), await button('mdi:one')];
    await arrive('mdi:one', 'M1,1');
    loads = [];
    cards.push(await button('mdi:one'));
    await waitFor(() => cards.every(outline));
    expect(cards.map(outline)).to.eql(['M1,1', 'M1,1', 'M1,1']);
    expect(loads).to.eql([]);
  });

  it('is not replaced by an earlier one that arrives late', async () => {
    await button('mdi:late');
    const card = await button("{{ 'mdi:soon' if is_state('switch.ac', 'on') else 'mdi:late' }}");
    home.setState('switch.ac', 'on');
    await settle();
    await arrive('mdi:soon', 'M2,2');
    await arrive('mdi:late', 'M3,3');
    await waitFor(() => outline(card));
    expect(outline(card)).to.equal('M2,2');
  });

  it('shows on a card that was away when it arrived', async () => {
    await button('mdi:away');
    const card = await button('mdi:away');
    const parent = card.parentNode;
    card.remove();
    await arrive('mdi:away', 'M4,4');
    parent.append(card);
    await waitFor(() => outline(card));
    expect(outline(card)).to.equal('M4,4');
  });

  it('falls back to an ha-icon where no outline can be had', async () => {
    await button('mdi:never');
    const card = await button('mdi:never');
    await waitFor(() => hasOwnIcon(card));
    expect(find(card, 'ha-icon').icon).to.equal('mdi:never');
  });

  it('stays an ha-icon for other icon sets, card-mod and animations', async () => {
    for (const icon of ['mdi:kept', 'phu:kept']) {
      await button(icon);
      await arrive(icon, 'M5,5');
    }
    const cards = [
      await button('phu:kept'),
      await button('mdi:kept', { card_mod: { style: 'ha-icon { color: red }' } }),
      await button('mdi:kept', { animations: [{ preset: 'pulse', target: 'ha-icon' }] }),
    ];
    expect(cards.map(hasOwnIcon)).to.eql([true, true, true]);
  });
});
