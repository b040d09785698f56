import type { Dict } from '../../../src/core/objects.js';
import { expect, home, waitFor } from '../../support/index.js';
import { Bench, type YamlEditor } from './support.js';

const BUTTON = { type: 'custom:lcards-button', entity: 'light.bed_light' };
const FROM_SERVER = "{{ integration_entities('demo') | sha512 }}";

async function open(tool: string, config: Dict = {}): Promise<Bench> {
  const bench = await Bench.open('lcards-button-editor', { ...BUTTON, ...config });
  await bench.tool(tool);
  return bench;
}
const texts = (bench: Bench, css: string): string[] =>
  bench.all(css).map((each) => each.innerText.replace(/\s+/g, ' ').trim());

describe('the tool tabs', () => {
  it('are out of sight until asked for', async () => {
    const bench = await Bench.open('lcards-button-editor', BUTTON);
    expect(texts(bench, '[role=tab]')).to.deep.equal([
      'Basics',
      'Text',
      'Style',
      'Actions',
      'Advanced',
    ]);
  });

  it('YAML names the line and path of each fault', async () => {
    const bench = await open('YAML');
    const box = bench.one<YamlEditor>('ha-yaml-editor');
    const text = `${box.yaml}# Mine\nstyle:\n  opacity: 7\nlabl: x`;
    await bench.type(box, text);
    expect(bench.one<YamlEditor>('ha-yaml-editor').yaml).to.equal(text);
    expect(texts(bench, '.notice')[0]).to.equal(
      'Line 5: style.opacity: 7 is not accepted. Use a number from 0 up to 1. The card does without it.',
    );
    await bench.type(box, text.replace('7', '1'));
    expect(texts(bench, '.notice')[0]).to.match(/^Line 6: labl: .*Did you mean "label"/);
    expect(bench.config).to.deep.equal({ ...BUTTON, style: { opacity: 1 }, labl: 'x' });
  });

  it('YAML applies nothing that does not parse or is another card', async () => {
    const bench = await open('YAML');
    const box = bench.one<YamlEditor>('ha-yaml-editor');
    for (const text of [`${box.yaml}  bad: [`, '', '- a', 'type: tile', 'a: &x [*x]']) {
      await bench.type(box, text);
      expect(texts(bench, '.error')[0]).to.match(
        /(Bad YAML|type must stay|nested more).*keeps its last config/,
      );
    }
    expect(bench.emitted).to.be.empty;
  });

  it('Developer shows the version and the resolved config', async () => {
    const bench = await open('Developer', { label: '{{ 6 * 7 }}' });
    expect(bench.text).to.contain(`LCARdS ${window.lcards.version} on`);
    expect(bench.text).to.contain('content: "42"').and.contain('icon_area: left');
  });

  it('Data Sources follows each value', async () => {
    const processing = { doubled: { type: 'expression', expression: 'value * 2' } };
    const bench = await open('Data Sources', {
      data_sources: { warp: { entity: 'input_number.warp_factor', processing } },
    });
    home.setState('input_number.warp_factor', '4');
    await bench.settle();
    await waitFor(() => texts(bench, 'tr')[1] === '{ds:warp.doubled} 8');
    expect(texts(bench, 'tr')[0]).to.match(/^\{ds:warp\} 4/);
  });

  it('Templates shows results, what is read, where, and errors', async () => {
    const bench = await open('Templates', {
      label: "{{ states('input_boolean.shields') }}",
      name: '[[[ return missing.value ]]]',
      tap_action: { action: 'navigate', navigation_path: '/{entity.state}' },
    });
    home.setState('input_boolean.shields', 'on');
    await bench.settle();
    const [label, name, action] = ['text.label', 'text.name', 'tap_action'].map((path) =>
      texts(bench, '.entry').find((entry) => entry.startsWith(path)),
    );
    expect(label).to.match(/Local .* on Reads input_boolean.shields$/);
    expect(name).to.contain('missing is not defined');
    expect(action).to.contain('Reads light.bed_light');
  });

  it('Templates tries one on the server, and lets go of it', async () => {
    const bench = await open('Templates');
    await bench.type(bench.one('textarea'), FROM_SERVER);
    await waitFor(() => home.subscriptions('render_template').length === 1);
    expect(texts(bench, '.entry')[0]).to.contain('Server');
    home.subscriptions('render_template')[0]!.send({ result: '$answer' });
    await waitFor(() => texts(bench, '.entry')[0]!.includes('answer'));
    bench.editor.remove();
    await waitFor(() => home.subscriptions('render_template').length === 0);
  });

  it('Rules says which match and why, and Provenance which layer set what', async () => {
    const rules = [
      {
        name: 'Raised',
        conditions: { entity: 'input_boolean.shields', state: 'on' },
        patches: { icon: 'mdi:shield' },
      },
    ];
    const bench = await open('Rules', { preset: 'bullet', rules });
    expect(texts(bench, '.entry')[0]).to.match(/^Raised Does not match ✗ input_boolean.shields/);
    home.setState('input_boolean.shields', 'on');
    await bench.settle();
    expect(texts(bench, '.entry')[0]).to.match(/^Raised Matches ✓.*icon: mdi:shield/);
    await bench.tool('Provenance');
    await bench.type(bench.one('input'), 'icon');
    expect(texts(bench, 'tr')).to.include.members([
      'icon mdi:shield Rule: Raised',
      'icon_area left Preset: bullet',
      'show_icon true Default',
    ]);
  });

  it('Theme Browser narrows its swatches, and gives the text to write', async () => {
    const bench = await open('Theme Browser');
    await bench.type(bench.one('input'), 'moonl');
    expect(texts(bench, '.swatches button')).to.deep.equal(['moonlight']);
    expect(getComputedStyle(bench.one('.swatch'), '::after').backgroundColor).to.equal(
      'rgb(223, 225, 232)',
    );
    await bench.press('moonlight');
    expect(texts(bench, '.notice')[0]).to.contain('var(--lcards-moonlight)');
  });
});
