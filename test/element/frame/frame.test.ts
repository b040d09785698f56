import type { Dict } from '../../../src/core/objects.js';
import { connectionLost } from '../../../src/wall/index.js';
import { app } from '../../support/frontend/index.js';
import { expect, home, settle, waitFor } from '../../support/index.js';

type Frame = HTMLElement & { setConfig(config: Dict): void; render(): unknown };

const part = (config: Dict, text = ''): HTMLElement =>
  Object.assign(document.createElement('div'), { config, textContent: text });

async function mountFrame(view: Dict, parts: Dict = {}): Promise<Frame> {
  const config = { type: 'custom:lcards-frame', title: 'Bridge', ...view };
  const frame = document.createElement('lcards-frame') as Frame;
  frame.setConfig(config);
  Object.assign(frame, { lovelace: { editMode: false, config: { views: [config] } }, ...parts });
  frame.style.cssText = 'width: 1000px; height: 700px';
  app.provideHass(frame as never);
  app.view.append(frame);
  await settle();
  return frame;
}

const textsOf = (frame: Frame, selector: string): string[] =>
  [...frame.shadowRoot!.querySelectorAll(selector)].map((each) => each.textContent!.trim());

describe('the frame', () => {
  it("shows sections and loose cards where HA's sections view cannot be had", async () => {
    const parts = { sections: [part({}, 'One'), part({}, 'Two')], cards: [part({}, 'Loose')] };
    expect(textsOf(await mountFrame({}, parts), '.loose > *')).to.eql(['One', 'Two', 'Loose']);
  });

  it('draws entity badges as readouts, as text, and leaves other badges to HA', async () => {
    home.setState('sensor.log', '<i>Calm</i>', { friendly_name: '<b>Log</b>', deck: 7 });
    const badges = [
      part({ entity: 'sensor.log' }),
      part({ entity: 'sensor.log', name: 'Deck', state_content: ['deck', 'gone'] }),
      part({ entity: 'sensor.gone' }),
      part({ type: 'custom:other' }, 'Other'),
    ];
    expect(textsOf(await mountFrame({}, { badges }), '.readouts > *')).to.eql([
      '<b>Log</b> <i>Calm</i>',
      'Deck 7',
      'sensor.gone Entity not found',
      'Other',
    ]);
  });

  it('draws again only for what it shows', async () => {
    home.setState('sensor.log', 'Calm');
    const frame = await mountFrame({
      frame: { clock: false, status: "{{ states('sensor.log') }}" },
    });
    await new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
    const render = frame.render.bind(frame);
    let renders = 0;
    frame.render = () => (renders++, render());
    home.setState('switch.ac', 'on');
    await settle();
    expect(renders).to.equal(0);
    home.setState('sensor.log', 'Storm');
    await settle();
    expect(renders).to.equal(1);
    expect(textsOf(frame, '.status, .clock')).to.eql(['Storm']);
  });

  it('takes its scale and its trim from options', async () => {
    const frame = await mountFrame({ frame: { scale: '{{ 1 + 1 }}', trim: false } });
    await new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
    expect(frame.shadowRoot!.querySelector<HTMLElement>('.frame')!.offsetWidth).to.equal(500);
    expect(textsOf(frame, '.hole')).to.eql([]);
  });

  it('shows a cascade only when asked, and hides it from screen readers', async () => {
    expect(textsOf(await mountFrame({}), 'lcards-frame-cascade')).to.eql([]);
    const frame = await mountFrame({ frame: { cascade: true } });
    const cascade = frame.shadowRoot!.querySelector('lcards-frame-cascade')!;
    await waitFor(() => cascade.shadowRoot!.querySelector('[aria-hidden=true] span'));
  });

  it("keeps its scroll bar thin under HA's scroll bar colour", async () => {
    const frame = await mountFrame({});
    frame.style.setProperty('scrollbar-color', 'gray transparent');
    const style = getComputedStyle(frame.shadowRoot!.querySelector('.scroller')!);
    expect(style.getPropertyValue('scrollbar-color')).to.equal('auto');
  });

  it('says when the connection is lost, until it is back', async () => {
    const frame = await mountFrame({});
    connectionLost.set(Date.now());
    await settle();
    expect(textsOf(frame, '[role=alert]').join()).to.match(/^Connection lost. Last data: \d+:\d\d/);
    connectionLost.set(undefined);
    await settle();
    expect(textsOf(frame, '[role=alert]')).to.eql([]);
  });
});
