import { sanitizeHtml, sanitizeSvg } from '../../../src/core/sanitize.js';
import { expect } from '../../support/index.js';

function markupOf(fragment: DocumentFragment): string {
  const holder = document.createElement('template');
  holder.content.append(fragment);
  return holder.innerHTML;
}

describe('sanitizeHtml', () => {
  it('keeps icons, images, links and styles', () => {
    const markup =
      '<style>b{color:red}</style><ha-icon icon="mdi:home" style="color:red"></ha-icon>' +
      '<img src="/local/a.png"><a href="/map" class="x">Map</a><button>Go</button>';
    expect(markupOf(sanitizeHtml(markup))).to.equal(markup);
  });

  it('drops what can run, and cuts a new window off from the page', () => {
    const markup =
      '<b onclick="a()">1</b><script>a()</script><iframe></iframe><form>2</form>' +
      '<a href="javascript:a()" target="_blank">3</a>';
    expect(markupOf(sanitizeHtml(markup))).to.equal(
      '<b>1</b>2<a target="_blank" rel="noopener noreferrer">3</a>',
    );
    expect(markupOf(sanitizeHtml(''))).to.equal('');
  });
});

describe('sanitizeSvg', () => {
  it('takes a whole file, and keeps its ids and its own references', () => {
    const file =
      '<?xml version="1.0"?><!DOCTYPE svg [<!ENTITY a "b">]><svg viewBox="0 0 1 1" onload="a()">' +
      '<path id="body"/><use href="#body"/><use href="/b.svg#a"/><script>a()</script></svg>';
    expect(markupOf(sanitizeSvg(file))).to.equal(
      '<svg viewBox="0 0 1 1"><path id="body"></path><use href="#body"></use><use></use></svg>',
    );
  });

  it('takes bare shapes', () => {
    const [rect, circle] = sanitizeSvg('<rect width="2"/><circle r="1"/>').children;
    expect([rect instanceof SVGRectElement, circle instanceof SVGCircleElement]).to.eql([
      true,
      true,
    ]);
  });
});
