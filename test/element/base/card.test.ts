import {
  expect,
  find,
  home,
  mount,
  settle,
  takeErrors,
  takeWarnings,
  textOf,
  wrapperOf,
} from '../../support/index.js';
import { countRenders, tap } from '../../support/input.js';

const { LCARdSCard, LCARdSNativeCard, html, css } = window.lcards;

/** Uses every hook that card authors are promised. */
class AuthorsCard extends LCARdSCard {
  log = [];
  static get styles() {
    return [super.styles, css`p { margin: 0; }`];
  }
  getCardSize() {
    return Math.ceil((this._toPxInt(this.config?.height) || 56) / 50);
  }
  _onConfigSet(config) {
    this.log.push(`config ${config.entity}`);
  }
  _handleFirstUpdate(changed) {
    super._handleFirstUpdate(changed);
    this.log.push('first');
    this._registerOverlayForRules(this.config.id || this._cardGuid, 'mine', ['own-tag']);
    this.restyle();
  }
  _handleHassUpdate(next, old) {
    super._handleHassUpdate(next, old);
    if (this._entity?.state === 'hook') throw new Error('The hook broke');
  }
  _onRulePatchesChanged() {
    this.restyle();
  }
  restyle() {
    this.look = this._getMergedStyleWithRules({ ...this.config.style });
    this.requestUpdate();
  }
  _renderCard() {
    if (this._entity?.state === 'render') throw new Error('<b>The render broke</b>');
    return html`<p>${this._entity?.state} ${this.look?.background} ${this.config.note}</p>`;
  }
}
customElements.define('authors-card', AuthorsCard);
customElements.define('checked-card', class extends AuthorsCard {});
customElements.define(
  'bare-card',
  class extends LCARdSNativeCard {
    _renderCard() {
      return this._entity.state;
    }
  },
);

const authors = (config = {}) =>
  mount({ type: 'custom:authors-card', entity: 'switch.ac', ...config });

describe('the base card', () => {
  it("gives an author's card its entity, templates, rules and actions", async () => {
    const rule = {
      conditions: { state: 'on' },
      targets: { tags: 'own-tag' },
      style: { background: '{{ "red" }}' },
    };
    const card = await authors({
      style: { background: 'blue' },
      note: '{{ 6 * 7 }}',
      rules: [rule],
      tap_action: 'toggle',
    });
    expect(textOf(card)).to.equal('off blue 42');
    await tap(card);
    expect(textOf(card)).to.equal('on red 42');
    await tap(card);
    expect([textOf(card), card.log, takeWarnings()]).to.eql([
      'off blue 42',
      ['config switch.ac', 'first'],
      [],
    ]);
  });

  it('binds a native card to its entity', async () => {
    const card = await mount({ type: 'custom:bare-card', entity: 'switch.ac' });
    home.setState('switch.ac', 'on');
    await settle();
    expect(textOf(card)).to.equal('on');
  });

  it('checks a registered schema', async () => {
    const properties = { note: { type: 'number', default: 3 } };
    window.lcards.core.configManager.registerCardSchema('checked-card', { properties });
    expect(textOf(await mount({ type: 'custom:checked-card' }))).to.equal('3');
    const refusal = await mount({ type: 'custom:checked-card', note: 'x' }).catch((error) => error);
    expect(refusal.message).to.contain('note: "x" is not accepted');
  });

  for (const [state, message] of [
    ['render', '<b>The render broke</b>'],
    ['hook', 'The hook broke'],
  ]) {
    it(`shows an error in the ${state} as text, logs it once, and recovers`, async () => {
      const card = await authors();
      home.setState('switch.ac', state);
      await settle();
      expect(textOf(find(card, '[role=alert]'))).to.contain(message);
      for (const count of [1, 2]) {
        home.setState('switch.ac', state, { count });
        await settle();
      }
      expect(takeErrors().map((text) => text.split('\n')[0])).to.eql([
        `[LCARdS] authors-card failed: ${message}`,
      ]);
      home.setState('switch.ac', 'on');
      await settle();
      expect(textOf(card)).to.equal('on');
    });
  }

  it('shows a later bad config in place, and recovers', async () => {
    const card = await mount({ type: 'custom:lcards-button', label: 'One' });
    card.setConfig({ type: 'custom:lcards-button', tap_action: 'togle' });
    await settle();
    expect(textOf(card)).to.contain('Did you mean "toggle"?');
    card.setConfig({ type: 'custom:lcards-button', label: 'Two' });
    await settle();
    expect(textOf(card)).to.equal('Two');
  });

  it('renders for its entity, the locale and the theme, and for nothing else', async () => {
    const renders = countRenders(
      await mount({ type: 'custom:lcards-button', entity: 'sensor.outside_temperature' }),
    );
    const counts = [];
    for (const change of [
      () => home.setState('switch.ac', 'on'),
      () => home.setState('sensor.outside_temperature', 1),
      () => home.update({ locale: { ...home.hass.locale, language: 'de' } }),
      () => home.update({ themes: { ...home.hass.themes } }),
    ]) {
      change();
      await settle();
      counts.push(renders.count);
    }
    expect(counts).to.eql([0, 1, 2, 3]);
  });

  it('follows a template to other entities, with unrelated changes in between', async () => {
    const card = await authors({
      entity: undefined,
      note: "{{ states('light.bed_light' if is_state('switch.ac', 'on') else 'sensor.new') }}",
    });
    const shown = [];
    for (const [id, state] of [
      ['sensor.new', 'here'],
      ['light.bed_light', 'dim'],
      ['switch.ac', 'on'],
      ['light.bed_light', 'bright'],
    ]) {
      for (const step of [1, 2]) {
        home.setState('sensor.outside_temperature', step);
        await settle();
      }
      home.setState(id, state);
      await settle();
      shown.push(textOf(card));
    }
    expect(shown).to.eql(['here', 'here', 'dim', 'bright']);
  });

  it('takes its size from the config, and reports it', async () => {
    const card = await mount({
      type: 'custom:lcards-button',
      height: 120,
      width: '50%',
      grid_options: { columns: 3 },
    });
    const { width, height } = find(card, '.face').getBoundingClientRect();
    expect([width, height, card.getCardSize()]).to.eql([200, 120, 3]);
    expect(card.getGridOptions()).to.include({ columns: 3, rows: 'auto' });
  });

  it('holds no subscription while detached, and follows the home again after', async () => {
    const card = await mount({
      type: 'custom:lcards-button',
      label: '{{ only_ha_knows() }} {entity.state}',
      entity: 'switch.ac',
    });
    const [wrapper, box] = [wrapperOf(card), wrapperOf(card).parentElement];
    const live = () => home.subscriptions('render_template').length;
    expect(live()).to.equal(1);
    for (let round = 0; round < 50; round++) box.append(box.removeChild(wrapper));
    await settle();
    expect(live()).to.equal(1);
    wrapper.remove();
    await settle();
    expect(live()).to.equal(0);
    box.append(wrapper);
    await settle();
    expect(live()).to.equal(1);
  });

  it('logs at the level that was set', () => {
    window.lcards.setGlobalLogLevel('error');
    window.lcards.lcardsLog.warn('unheard');
    window.lcards.setGlobalLogLevel('warn');
    window.lcards.lcardsLog.warn('heard');
    expect(takeWarnings()).to.eql(['[LCARdS] heard']);
  });
});
