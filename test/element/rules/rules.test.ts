import {
  expect,
  find,
  home,
  mount,
  settle,
  takeWarnings,
  textOf,
  unmount,
} from '../../support/index.js';
import { countRenders, tap } from '../../support/input.js';

const button = (config) => mount({ type: 'custom:lcards-button', label: 'own', ...config });
const words = (card) => textOf(find(card, '.texts'));
const change = async (id, state) => (home.setState(id, state), settle());
const AC_ON = { entity: 'switch.ac', state: 'on' };
const rule = (label, more = {}) => ({ conditions: AC_ON, patches: { label }, ...more });

describe('rules', () => {
  it('patch their own card while they match, actions too', async () => {
    const run = (name) => ({ perform_action: `script.${name}_shields` });
    const card = await button({
      tap_action: run('raise'),
      rules: [{ conditions: AC_ON, patches: { tap_action: run('lower') } }],
    });
    await tap(card);
    await change('switch.ac', 'on');
    await tap(card);
    await change('switch.ac', 'off');
    await tap(card);
    expect(home.calls.map(({ action }) => action.slice(7, 12))).to.eql(['raise', 'lower', 'raise']);
  });

  it('reach cards by id, tag and type, late ones too, until their card leaves', async () => {
    await change('switch.ac', 'on');
    const [byId, byTag, other] = [
      await button({ id: 'a' }),
      await button({ tags: ['nav'] }),
      await button({ id: 'b' }),
    ];
    const renders = countRenders(other);
    const owner = await button({
      rules: [rule('patched', { targets: { ids: 'a', tags: 'nav', types: 'elbow' } })],
    });
    const late = await mount({ type: 'custom:lcards-elbow', label: 'own' });
    expect([byId, byTag, late, other, owner].map(words)).to.eql([
      'patched',
      'patched',
      'patched',
      'own',
      'own',
    ]);
    unmount(owner);
    await settle();
    expect([...[byId, byTag, late].map(words), renders.count]).to.eql(['own', 'own', 'own', 0]);
  });

  it('let the higher priority win, then the later, and stop lower ones', async () => {
    await change('switch.ac', 'on');
    expect(words(await button({ rules: [rule('high', { priority: 5 }), rule('low')] }))).to.equal(
      'high',
    );
    expect(
      words(
        await button({ rules: [rule('first'), rule('second'), rule('off', { enabled: false })] }),
      ),
    ).to.equal('second');
    const lower = { conditions: AC_ON, patches: { text: { extra: 'extra' } } };
    expect(
      words(await button({ rules: [lower, rule('only', { priority: 1, stop: true })] })),
    ).to.equal('only');
  });

  it('are judged only when something they read changes', async () => {
    const judged = (window.judged = []);
    const watching = (id) =>
      rule(id, {
        conditions: `[[[ judged.push('${id}'); return states['${id}'].state == 'on' ]]]`,
      });
    await button({ rules: [watching('switch.ac'), watching('light.bed_light')] });
    judged.length = 0;
    await change('input_boolean.shields', 'on');
    await change('light.bed_light', 'on');
    expect(judged).to.eql(['light.bed_light']);
  });

  it('follow the alert mode', async () => {
    const card = await button({
      rules: [rule('red', { conditions: { alert_mode: 'red_alert' } })],
    });
    await change('input_select.lcards_alert_mode', 'red_alert');
    expect(words(card)).to.equal('red');
  });

  it("run from the dashboard's settings, where one bad rule spoils no other", async () => {
    const card = await button({ id: 'a', entity: 'switch.ac' });
    const rules = [{ priority: 'top' }, rule('{entity.state}!', { targets: 'a' }), rule('lost')];
    home.setDashboard({ lcards: { rules }, views: [] });
    await change('switch.ac', 'on');
    expect(words(card)).to.equal('On On!');
    expect(takeWarnings().join()).to.match(
      /lcards.rules\[0\].priority: "top".*lcards.rules\[2\] needs targets/,
    );
    home.setDashboard({ views: [] });
    await settle();
    expect(words(card)).to.equal('On own');
  });

  it('apply a patch less a look that is not known', async () => {
    await change('switch.ac', 'on');
    const patches = { label: 'x', icon_area: 'middle' };
    expect(words(await button({ rules: [{ conditions: AC_ON, patches }] }))).to.equal('x');
    expect(takeWarnings().join()).to.contain('icon_area: "middle" is not accepted');
  });

  it('leave a card alone that a patch does not fit', async () => {
    await change('switch.ac', 'on');
    const card = await button({
      rules: [{ id: 'odd', conditions: AC_ON, patches: { label: 'x', entity: 'middle' } }],
    });
    expect(words(card)).to.equal('own');
    expect(takeWarnings().join()).to.contain(
      'The rule odd does not fit lcards-button. entity: "middle"',
    );
  });
});
