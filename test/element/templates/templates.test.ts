import { inspectCard } from '../../../src/base/inspect.js';
import { buttonDefinition as definition } from '../../../src/cards/button/definition.js';
import { formatPath } from '../../../src/core/objects.js';
import { expect, find, home, mount, settle, takeWarnings, textOf } from '../../support/index.js';
import { countRenders, tap } from '../../support/input.js';

const button = (config) => mount({ type: 'custom:lcards-button', ...config });
const words = (card) => textOf(find(card, '.texts'));
const change = async (id, state) => (home.setState(id, state), settle());
const library = async (lcards, path) => (home.setDashboard({ lcards, views: [] }, path), settle());

describe('templates on a card', () => {
  it('evaluates only the card that read the changed entity, and walks no states', async () => {
    const ids = Array.from({ length: 100 }, (_, at) => `sensor.s${at}`);
    home.setStates(Object.fromEntries(ids.map((id) => [id, 0])));
    const evaluated = (window.evaluated = []);
    const cards = await Promise.all(
      ids.map((id) =>
        button({ label: `[[[ evaluated.push('${id}'); return states['${id}'].state ]]]` }),
      ),
    );
    const renders = cards.map(countRenders);
    let walks = 0;
    evaluated.length = 0;
    for (let round = 0; round < 100; round++) {
      const states = { ...home.hass.states, 'switch.ac': { ...home.hass.states['switch.ac'] } };
      const hass = {
        ...home.hass,
        states: new Proxy(states, { ownKeys: (target) => (walks++, Reflect.ownKeys(target)) }),
      };
      for (const card of cards) card.hass = hass;
    }
    expect([evaluated, walks]).to.eql([[], 0]);
    await change('sensor.s7', 1);
    expect([evaluated, renders.map(({ count }) => count).join('')]).to.eql([
      ['sensor.s7'],
      `${'0'.repeat(7)}1${'0'.repeat(92)}`,
    ]);
  });

  it('follows a branch that was not taken before', async () => {
    const card = await button({
      variables: { v: 'counter.torpedoes' },
      label: "{{ states(v) if is_state('switch.ac', 'on') else '-' }}",
    });
    await change('switch.ac', 'on');
    await change('counter.torpedoes', 9);
    expect(words(card)).to.equal('9');
  });

  it('does not render when a result stays the same', async () => {
    const renders = countRenders(
      await button({ label: "{{ states('counter.torpedoes') | int > 5 }}" }),
    );
    await change('counter.torpedoes', 1);
    expect(renders.count).to.equal(0);
  });

  it('spoils only its own field, logs once, and recovers', async () => {
    const card = await button({
      text: {
        good: 'Fine',
        bad: "[[[ states['sensor.later'].state + states['counter.torpedoes'].state ]]]",
        worse: '[[[ states["counter.torpedoes"].nope() ]]]',
      },
    });
    for (let count = 0; count < 500; count++) home.setState('counter.torpedoes', count);
    await settle();
    expect(words(card)).to.equal('Fine');
    expect(takeWarnings().map((line) => /text\.\w+\.content/.exec(line)[0])).to.eql([
      'text.bad.content',
      'text.worse.content',
    ]);
    await change('sensor.later', 'No. ');
    expect(words(card)).to.equal('Fine No. 499');
  });

  it('sets any kind of value, and leaves the default where it gives none', async () => {
    const card = await button({
      entity: 'light.ceiling_lights',
      preset: "{{ 'barrel' }}",
      icon: "{{ 'mdi:star' if is_state(entity, 'on') }}",
      height: '[[[ 40 * 2 ]]]',
      label: "{{ (100 * state_attr(entity, 'brightness') / 255) | round }}",
      text: { hint: { content: 'Dark', show: "{{ is_state(entity, 'off') }}" } },
      style: { card: { color: { background: 'rgb({entity.attributes.rgb_color})' } } },
    });
    const seen = () => [
      words(card),
      getComputedStyle(find(card, '.texts')).backgroundColor,
      card.offsetHeight,
    ];
    expect([...seen(), find(card, 'ha-icon').icon]).to.eql([
      '71',
      'rgb(255, 164, 82)',
      80,
      'mdi:star',
    ]);
    home.setState('light.ceiling_lights', 'off', { brightness: null, rgb_color: null });
    await settle();
    expect(seen()).to.eql(['Dark', 'rgb(82, 89, 110)', 80]);
  });
});

describe('config templates on a card', () => {
  it('follow edits to the library, and to one that it imports', async () => {
    await library({ templates: { base: { label: 'One [[n]]' } } }, 'shared-parts');
    await library({
      import: 'shared-parts',
      templates: { wide: { template: 'base', grid_options: { columns: 9 } } },
    });
    const card = await button({ template: 'wide', variables: { n: 7 } });
    expect([words(card), card.getGridOptions().columns]).to.eql(['One 7', 9]);
    await library({ templates: { base: { label: 'Two [[n]]' } } }, 'shared-parts');
    expect(words(card)).to.equal('Two 7');
  });

  it('put an error in place of a card that worked, with no action, until they are mended', async () => {
    const base = { label: 'One', entity: 'switch.ac', animations: { preset: 'blink' } };
    await library({ templates: { base } });
    const card = await button({ template: 'base' });
    await library({ templates: { base: { ...base, tap_action: 'oval' } } });
    await tap(card);
    expect([textOf(card), home.calls, card.getAnimations()]).to.satisfy(
      ([text, ...rest]) => /"oval" is not accepted/.test(text) && !rest.flat().length,
    );
    await library({ templates: { base } });
    expect([words(card), card.getAnimations().length]).to.eql(['Off One', 1]);
  });

  it('outlast a dashboard that cannot be read for a moment', async () => {
    await library({ templates: { base: { label: 'One' } } });
    const card = await button({ template: 'base' });
    home.onCommand('lovelace/config', () => {
      throw new Error('Not ready');
    });
    await library({ templates: {} });
    expect(textOf(card)).to.equal('One');
  });

  it('say what is missing, and recover when it is there', async () => {
    await library({ import: 'no-such' });
    const card = await button({ template: 'late' });
    expect(textOf(card)).to.match(/no template "late".*"no-such" cannot be read/);
    await library({ templates: { late: { label: 'Here' } } });
    expect(words(card)).to.equal('Here');
  });
});

it('says which layer set each value, what each template read, and why a rule matches', async () => {
  await library({ templates: { tall: { height: 90 }, edge: { width: 2 } } });
  await button({});
  const rules = [
    { name: 'Dark', when: { entity: 'switch.ac', state: 'off' }, patches: { icon: 'mdi:a' } },
  ];
  const raw = {
    preset: 'lozenge',
    template: 'tall',
    label: "{{ states('sun.sun') }}",
    style: { border: { template: 'edge' } },
    rules,
  };
  const { origins, templates, rules: judged, errors } = inspectCard(definition, raw, home.hass);
  const layerOf = Object.fromEntries(
    origins.map(({ path, layer, name }) => [formatPath(path), [layer, name].join(' ').trim()]),
  );
  expect(errors).to.eql([]);
  expect(layerOf).to.include({
    show_icon: 'default',
    icon_area: 'preset lozenge',
    'style.border.radius.top_left': 'preset lozenge',
    height: 'template tall',
    'style.border.width': 'template edge',
    'text.label.content': 'card',
    icon: 'rule Dark',
  });
  expect(templates[0]).to.deep.include({
    value: 'above_horizon',
    where: 'local',
    entities: ['sun.sun'],
  });
  expect(judged[0]).to.deep.include({ matches: true, reasons: ['✓ switch.ac is "off"'] });
});
