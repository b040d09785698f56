import type { LitElement } from 'lit';
import { widthSource } from '../../../src/cards/layout/surroundings.js';
import {
  app,
  expect,
  find,
  home,
  mount,
  nextFrame,
  settle,
  waitFor,
  wrapperOf,
  type Card,
} from '../../support/index.js';

interface ProbeConfig {
  name: string;
  size?: number | 'held' | 'broken';
}

let log: string[] = [];
let release: (size: number) => void;

class Probe extends HTMLElement {
  config!: ProbeConfig;
  hass?: unknown;

  setConfig(config: ProbeConfig): void {
    this.config = config;
    this.textContent = config.name;
    log.push(`configure ${config.name}`);
  }

  connectedCallback(): void {
    log.push(`attach ${this.config.name}`);
  }

  getCardSize(): number | Promise<number> {
    const { name, size = 1 } = this.config;
    log.push(`measure ${name}`);
    if (size === 'broken') return Promise.reject(new Error('No size'));
    return size === 'held' ? new Promise((resolve) => (release = resolve)) : size;
  }
}
customElements.define('layout-probe', Probe);

const probe = (name: string, more = {}) => ({ type: 'custom:layout-probe', name, ...more });
const layout = (layout_type: string, cards: object[], options = {}) => ({
  type: 'custom:lcards-layout-card',
  layout_type,
  layout: { width: 100, max_cols: 4, ...options },
  cards,
});
const columns = (card: Element): string =>
  [...card.shadowRoot!.querySelectorAll('.column')].map((column) => column.textContent).join('|');
const resize = (card: Card, width: number): void => {
  wrapperOf(card).parentElement!.style.width = `${width}px`;
};

function countRenders(card: Element): { count: number } {
  const renders = { count: 0 };
  (card as LitElement).addController({ hostUpdated: () => renders.count++ });
  return renders;
}

describe('the layout card', () => {
  beforeEach(() => (log = []));

  it('hands 1,000 updates to its children without drawing or configuring anything', async () => {
    const card = await mount(layout('masonry', [probe('a', { size: 5 }), probe('b')]));
    await waitFor(() => columns(card) === 'a|b');
    expect(log.filter((line) => line.startsWith('configure'))).to.eql([
      'configure a',
      'configure b',
    ]);
    log = [];
    const renders = countRenders(card);
    for (let count = 0; count < 1000; count++) {
      home.setState('sensor.count', String(count));
      await Promise.resolve();
    }
    await settle();
    expect([renders.count, log]).to.eql([0, []]);
    expect((find(card, 'layout-probe') as Probe).hass).to.equal(home.hass);
  });

  it('moves only the cards whose column changes', async () => {
    const card = await mount(
      layout(
        'horizontal',
        [...'abcd'].map((name) => probe(name)),
      ),
    );
    expect(columns(card)).to.equal('a|b|c|d');
    log = [];
    resize(card, 350);
    await waitFor(() => columns(card) === 'ad|b|c');
    expect(log).to.eql(['attach d']);
  });

  it('keeps unchanged cards through a new config, twins included', async () => {
    const card = await mount(layout('vertical', [probe('a'), probe('a'), probe('b')]));
    log = [];
    wrapperOf(card).config = layout('vertical', [probe('c'), probe('a'), probe('a')], {
      margin: 0,
    });
    await waitFor(() => columns(card) === 'caa');
    expect(log).to.eql(['configure c', 'attach c']);
    wrapperOf(card).config = layout('grid', [probe('c'), probe('a'), probe('a')]);
    await waitFor(() => card.shadowRoot!.querySelector('#root')?.children.length === 3);
    expect(log.filter((line) => line.startsWith('configure'))).to.eql(['configure c']);
  });

  it('counts a card whose size fails as 1', async () => {
    const card = await mount(
      layout('masonry', [probe('a', { size: 'broken' }), probe('b', { size: 4 }), probe('c')]),
    );
    await waitFor(() => columns(card));
    expect(columns(card)).to.equal('ab|c');
  });

  it('drops a placement that a newer config has overtaken', async () => {
    const card = await mount(layout('masonry', [probe('a', { size: 'held' })]));
    wrapperOf(card).config = layout('masonry', [probe('b')]);
    await waitFor(() => columns(card) === 'b');
    release(1);
    await settle();
    expect(columns(card)).to.equal('b');
  });

  it('follows templates in its options', async () => {
    home.setState('sensor.count', '1');
    const card = await mount(
      layout('horizontal', [probe('a'), probe('b')], {
        max_cols: "[[[ return states['sensor.count'].state ]]]",
      }),
    );
    await waitFor(() => columns(card) === 'ab');
    home.setState('sensor.count', '2');
    await waitFor(() => columns(card) === 'a|b');
  });

  it('stops watching while detached, and catches up when it is back', async () => {
    const card = await mount(layout('horizontal', [probe('a'), probe('b')]));
    const box = wrapperOf(card).parentElement!;
    const renders = countRenders(card);
    box.remove();
    resize(card, 150);
    await nextFrame();
    await nextFrame();
    expect([renders.count, columns(card)]).to.eql([0, 'a|b']);
    app.view.append(box);
    await waitFor(() => columns(card) === 'ab');
  });

  it('raises no observer error when a child sets its height from its width', async () => {
    const card = await mount(layout('vertical', [probe('a')]));
    const child = find(card, 'layout-probe');
    const inner = child.appendChild(document.createElement('div'));
    const errors: string[] = [];
    const onError = (event: ErrorEvent): number => errors.push(event.message);
    addEventListener('error', onError);
    const observer = new ResizeObserver(
      () => (child.style.cssText = `display: block; height: ${inner.offsetWidth}px`),
    );
    observer.observe(inner);
    await waitFor(() => child.offsetHeight > 100);
    await nextFrame();
    observer.disconnect();
    removeEventListener('error', onError);
    expect(errors).to.eql([]);
  });

  it('says what is missing from a bare config', async () => {
    const card = await mount({ type: 'custom:lcards-layout-card' });
    expect(find(card, '[role=alert]').textContent).to.contain('cards: This option is missing');
  });

  it('gives no column to an idle alert overlay', async () => {
    const overlay = { type: 'custom:lcards-alert-overlay' };
    const card = await mount(layout('horizontal', [probe('a'), overlay, probe('b')]));
    await waitFor(() => columns(card) === 'a|b');
    expect(find(card, 'lcards-alert-overlay').isConnected).to.equal(true);
  });

  it('names CSS that the browser refuses, but only while editing', async () => {
    const card = await mount(
      layout('grid', [probe('a', { view_layout: { 'grid-row': '1 / / 2' } })]),
    );
    expect(card.shadowRoot!.querySelector('[role=alert]')).to.equal(null);
    wrapperOf(card).preview = true;
    await settle();
    expect(find(card, '[role=alert]')?.textContent).to.contain(
      'grid-row: 1 / / 2 is not valid CSS',
    );
  });
});

describe('a width that the layout itself changes', () => {
  it('comes to rest when a scrollbar comes and goes', async () => {
    const box = app.view.appendChild(document.createElement('div'));
    box.style.width = '610px';
    const width = widthSource(box);
    const seen: number[] = [];
    const { now } = Date;
    Date.now = () => 1;
    const stop = width.subscribe(() => {
      seen.push(width.value);
      box.style.width = width.value > 600 ? '595px' : '610px';
    });
    for (let frame = 0; frame < 12; frame++) await nextFrame();
    stop();
    Date.now = now;
    expect(seen).to.eql([610, 595]);
  });
});

describe('the gap card', () => {
  it('is as tall as it says, and counts for its height or its size', async () => {
    for (const [config, height, size] of [
      [{}, 50, 1],
      [{ height: 120 }, 120, 3],
      [{ height: 0, size: 4 }, 0, 4],
    ] as const) {
      const gap = await mount({ type: 'custom:lcards-gap-card', ...config });
      expect([gap.offsetHeight, gap.getCardSize?.()]).to.eql([height, size]);
    }
  });
});
