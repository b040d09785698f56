import { expect, find, home, mount, settle, waitFor, wrapperOf } from '../../support/index.js';

const NAME = 'Fußbodenheizung Gästebad';
const button = (width: number, config = {}) =>
  mount(
    { type: 'custom:lcards-button', entity: 'switch.ac', name: NAME, ...config },
    { style: `width: ${width}px` },
  );
const frames = async () => {
  for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
};
const nameSize = (card) =>
  parseFloat(getComputedStyle(find(card, '[data-field-id=name]')).fontSize);
const iconWidth = (card) => find(card, '.icon').getBoundingClientRect().width;

/** How many texts are measured while `work` runs and is drawn. */
async function countMeasurements(work: () => unknown): Promise<number> {
  let count = 0;
  const original = Object.getOwnPropertyDescriptor(Range.prototype, 'getBoundingClientRect')!;
  Range.prototype.getBoundingClientRect = function () {
    count++;
    return original.value.call(this);
  };
  try {
    await work();
    await settle();
    await frames();
  } finally {
    Object.defineProperty(Range.prototype, 'getBoundingClientRect', original);
  }
  return count;
}

/** Observers report in the order they were made, so this one comes before the cards' own. */
const narrowing = new ResizeObserver(([{ target, contentRect }]) => {
  if (contentRect.width < 400) return;
  narrowing.disconnect();
  (target as HTMLElement).style.width = '160px';
});

describe('text in a button', () => {
  it('shrinks before the icon yields, and both come back with the room', async () => {
    const card = await button(400);
    const seen: string[] = [];
    for (let width = 400; width > 80; width -= 10) {
      wrapperOf(card).parentElement!.style.width = `${width}px`;
      await frames();
      const icon = iconWidth(card);
      const stage =
        icon === 0
          ? 'no icon'
          : icon < 60
            ? 'narrow icon'
            : nameSize(card) < 16
              ? 'smaller'
              : 'whole';
      if (stage !== seen.at(-1)) seen.push(stage);
    }
    expect(seen).to.eql(['whole', 'smaller', 'narrow icon', 'no icon']);
    expect(nameSize(card)).to.be.closeTo(10, 0.01);
    wrapperOf(card).parentElement!.style.width = '400px';
    await waitFor(() => nameSize(card) === 16);
    expect(iconWidth(card)).to.equal(60);
  });

  it('is fitted when a view narrows it again in the frame that widened it', async () => {
    const card = await button(170, { show_state: false });
    await waitFor(() => nameSize(card) < 16);
    await frames();
    const column = wrapperOf(card).parentElement!;
    column.style.width = '600px';
    narrowing.observe(column);
    await waitFor(() => column.style.width === '160px');
    await frames();
    expect(nameSize(card)).to.be.below(16);
  });

  it('follows a name that changes', async () => {
    const card = await button(200, { name: undefined });
    home.setState('switch.ac', 'on', { friendly_name: NAME });
    await waitFor(() => nameSize(card) < 16);
    home.setState('switch.ac', 'on', { friendly_name: 'AC' });
    await waitFor(() => nameSize(card) === 16);
    expect(iconWidth(card)).to.equal(60);
  });

  it('is never measured where it is sure to fit', async () => {
    expect(await countMeasurements(() => button(220, { name: 'Cooling' }))).to.equal(0);
    expect(await countMeasurements(() => home.setState('switch.ac', 'unavailable'))).to.equal(0);
  });

  it('is measured once where it does not fit, and then left alone', async () => {
    expect(await countMeasurements(() => button(150, { show_state: false }))).to.equal(1);
    expect(await countMeasurements(frames)).to.equal(0);
  });

  it('keeps its size in a box that is as wide as its content', async () => {
    const card = await mount(
      { type: 'custom:lcards-button', entity: 'switch.ac', name: NAME },
      { style: 'width: max-content' },
    );
    await frames();
    expect([nameSize(card), iconWidth(card)]).to.eql([16, 60]);
  });
});
