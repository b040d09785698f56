import { expect } from 'chai';
import fc from 'fast-check';
import { html, render } from 'lit';
import { repeat as litRepeat } from 'lit/directives/repeat.js';
import { repeat } from '../../../src/core/repeat.js';

/** A container that has shown each of `lists` in turn. */
function after(lists: number[][], directive = repeat): HTMLElement {
  const container = document.createElement('div');
  const row = (item: number) => html`<p>${item}</p>`;
  for (const list of lists) render(directive(list, String, row), container);
  return container;
}

describe('repeat', () => {
  it('is still needed, as Lit keeps a node for each item that has left', () => {
    const nodes = (lists: number[][]) => after(lists, litRepeat).childNodes.length;
    expect(nodes([[1], [2], [3], [4]]) - nodes([[4]])).to.equal(3);
  });

  it('leaves the same nodes as a first render, whatever came before', () => {
    const lists = fc.array(fc.uniqueArray(fc.nat(12)), { minLength: 1 });
    fc.assert(
      fc.property(lists, (history) => {
        expect(after(history).innerHTML).to.equal(after(history.slice(-1)).innerHTML);
      }),
      { seed: 1 },
    );
  });

  it('keeps the element of an item that moves', () => {
    const container = document.createElement('div');
    const show = (list: number[]) =>
      render(
        repeat(list, String, (item) => html`<p>${item}</p>`),
        container,
      );
    show([1, 2, 3]);
    const last = container.lastElementChild;
    show([3, 4]);
    expect(container.firstElementChild).to.equal(last);
  });
});
