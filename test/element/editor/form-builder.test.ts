import { html } from 'lit';
import type { Dict } from '../../../src/core/objects.js';
import { LCARdSBaseEditor } from '../../../src/editor/base-editor.js';
import { Editor } from '../../../src/editor/form/editor.js';
import type { Form } from '../../../src/editor/form/types.js';
import { languages } from '../../../src/i18n/languages.js';
import { expect, home } from '../../support/index.js';
import { Bench } from './support.js';

let form: unknown;
customElements.define(
  'test-form-editor',
  class extends Editor {
    override render(): unknown {
      return this.generateForm(form as Form);
    }
  },
);

const TYPE = { type: 'custom:my-card' };
function open(described: unknown, config: Dict = {}, options = {}): Promise<Bench> {
  form = described;
  return Bench.open('test-form-editor', { ...TYPE, ...config }, options);
}
const text = (configValue: string, more?: Dict): Dict => ({
  type: 'Selector',
  configValue,
  selector: { text: null },
  ...more,
});

const YAML = `
other-card:
  render_form: []
my-card:
  render_form:
    - type: Section
      label: Outer
      icon: mdi:cog
      headerLevel: 2
      rows:
        - type: ControlRow
          cssClass: form-row two-controls marked
          controls:
            - {type: Selector, label: Entity, configValue: entity, selector: {entity: }}
            - {type: Switch, label: Glow, configValue: glow.show}
        - controls:
            - {type: Divider}
            - {type: Filler}
            - {type: Message, message: Glowing, visibilityCondition: this._config.glow?.show === true}
            - {type: RawHTML, html: '<p id="raw">Raw<img src="data:," onerror="window.broken = 1"></p>'}
        - type: Section
          label: Inner
          noCollapse: true
          rows:
            - controls:
                - type: Selector
                  configValue: level
                  disabledCondition: '!this._config.glow;'
                  selector:
                    select:
                      optionsCondition: |
                        (() => [1, {value: 2, label: hass.states['light.bed_light'].entity_id}])()
  css:
    cssText: '.marked { opacity: 0.5; }'
`;

describe('the form builder', () => {
  it('draws the form for its card from YAML, with sections, CSS and every control', async () => {
    const bench = await open(YAML);
    expect(bench.all('ha-selector')).to.be.empty;
    expect(bench.one('[role=heading]').getAttribute('aria-level')).to.equal('2');
    await bench.press('Outer');
    expect(bench.selector('entity').selector).to.deep.equal({ entity: {} });
    expect(bench.selector('glow.show').selector).to.deep.equal({ boolean: {} });
    expect(getComputedStyle(bench.one('.marked')).opacity).to.equal('0.5');
    expect(bench.all('hr')).to.have.length(1);
    expect(bench.one('#raw img').hasAttribute('onerror')).to.be.false;
    expect(bench.emitted).to.be.empty;
  });

  it('follows its conditions, and stores an option with its own type', async () => {
    const bench = await open(YAML);
    await bench.press('Outer');
    expect(bench.text).not.to.contain('Glowing');
    expect(bench.selector('level').disabled).to.be.true;
    await bench.set('glow.show', true);
    expect(bench.text).to.contain('Glowing');
    expect(bench.selector('level').disabled).to.be.false;
    expect(bench.selector('level').selector.select).to.deep.equal({
      options: [
        { value: '1', label: '1' },
        { value: '2', label: 'light.bed_light' },
      ],
    });
    await bench.set('level', '2');
    expect(bench.config).to.deep.equal({ ...TYPE, glow: { show: true }, level: 2 });
  });

  it('shows each fault at its own control, and keeps the others working', async () => {
    const bench = await open([
      text('a', { visibilityCondition: 'this._config.no.such' }),
      text('b', { disabledCondition: ')(' }),
      text('c', { selector: { select: { optionsCondition: '7' } } }),
      { type: 'Swich', configValue: 'd' },
      { type: 'Selector', configValue: 'e' },
      { type: 'Switch' },
      null,
      text('f'),
    ]);
    expect(bench.at('a', '.error').textContent).to.contain('visibilityCondition: Cannot read');
    expect(bench.at('b', '.error').textContent).to.contain('disabledCondition:');
    expect(bench.selector('b').disabled).to.be.false;
    expect(bench.at('c', '.error').textContent).to.contain('it gave 7, not a list');
    expect(bench.at('d', '.error').textContent).to.contain('Did you mean "Switch"?');
    expect(bench.text).to.contain('needs a selector').and.contain('needs a configValue');
    await bench.set('a', 'x');
    await bench.set('f', 'y');
    expect(bench.config).to.deep.equal({ ...TYPE, a: 'x', f: 'y' });
  });

  it('says what is wrong with a form it cannot read', async () => {
    expect((await open('a: [')).text).to.contain('line: 2, column: 1');
    expect((await open({})).text).to.contain('no render_form list for my-card');
    const loop: Dict = { type: 'Section', noCollapse: true };
    loop.rows = [loop];
    expect((await open([loop])).text).to.contain('nested more than 32');
  });

  it('removes a cleared key, and keeps false and zero', async () => {
    const bench = await open([text('a.b'), text('c'), text('d')], { a: { b: 'x' } });
    await bench.set('a.b', '');
    await bench.set('c', 0);
    await bench.set('d', false);
    expect(bench.config).to.deep.equal({ ...TYPE, c: 0, d: false });
  });

  it('is not set back by an echo that comes late, but takes a config from elsewhere', async () => {
    const bench = await open([text('a')], {}, { echo: false });
    await bench.set('a', 'x');
    await bench.set('a', 'xy');
    bench.editor.setConfig({ ...bench.emitted[0] });
    await bench.settle();
    expect(bench.selector('a').value).to.equal('xy');
    bench.editor.setConfig({ ...TYPE, a: 'other' });
    await bench.settle();
    expect(bench.selector('a').value).to.equal('other');
  });

  it("hands HA's selector the same object while the home changes", async () => {
    const bench = await open([text('a')]);
    const { selector } = bench.selector('a');
    home.setState('light.bed_light', 'on');
    await bench.settle();
    expect(bench.selector('a').selector).to.equal(selector);
  });
});

describe('an editor built on the base editor', () => {
  customElements.define(
    'lcards-mine-editor',
    class extends LCARdSBaseEditor {
      constructor() {
        super();
        this.cardType = 'mine';
      }

      override _getTabDefinitions() {
        const paint = (color?: string) => () =>
          this._updateConfig({ style: { ...(this._config?.style as Dict), color } }, 'painter');
        const render = () =>
          html`<button @click=${paint('red')}>Paint</button><button @click=${paint()}>Strip</button>`;
        const modeSections = [
          {
            type: 'section' as const,
            header: 'Look',
            children: [{ type: 'custom' as const, render }],
          },
        ];
        return [
          {
            label: 'Config',
            content: () => this._renderFromConfig(this._buildConfigTab({ modeSections })),
          },
          { label: 'Broken', content: () => JSON.parse('{') },
          ...this._getUtilityTabs(),
        ];
      }
    },
  );
  const config = { type: 'custom:lcards-mine', name: '' };

  it('updates the config, and names the source under Provenance', async () => {
    const bench = await Bench.open('lcards-mine-editor', config);
    await bench.press('Paint');
    expect(bench.config).to.deep.equal({ ...config, style: { color: 'red' } });
    await bench.tool('Provenance');
    expect(bench.text).to.contain('Card: painter');
    await bench.press('Config');
    await bench.press('Strip');
    expect(bench.config).to.deep.equal(config);
  });

  it('survives a tab that throws, and moves between tabs by arrow key', async () => {
    const bench = await Bench.open('lcards-mine-editor', config);
    bench
      .one('[role=tab]')
      .dispatchEvent(new KeyboardEvent('keydown', { key: 'ArrowRight', bubbles: true }));
    await bench.settle();
    expect(bench.one('[aria-selected=true]').textContent).to.contain('Broken');
    expect(bench.one('.error').textContent).to.contain('JSON');
  });

  it("takes its words from the table for HA's language, and the rest from English", async () => {
    languages.set('de', () => ({ 'editor.tools': 'Werkzeuge' }));
    home.update({ language: 'de-CH' });
    const bench = await Bench.open('lcards-mine-editor', config);
    await bench.press('Werkzeuge');
    languages.delete('de');
    expect(bench.text).to.contain('Theme Browser');
  });
});
