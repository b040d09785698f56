import { text } from '../../config/schema.js';
import { isTemplate } from '../../config/template-syntax.js';
import { sanitizeSvg } from '../../core/sanitize.js';
import type { Reads } from '../../hass/reads.js';
import { evaluateValue, type Scope } from '../../templates/evaluate.js';
import { isSafeCss } from '../../theme/css.js';
import { withThemeFallbacks } from '../../theme/ha-lcars.js';

const TEXT = text();

/** Sanitised SVG. Its templates fill single texts and attributes, so no result becomes markup. */
export class Drawing {
  readonly svg: SVGSVGElement;
  private readonly templates: [node: Node, source: string][] = [];

  constructor(
    readonly markup: string,
    hasTemplates: boolean,
  ) {
    const fragment = sanitizeSvg(withThemeFallbacks(markup));
    const root = fragment.firstElementChild;
    this.svg =
      root instanceof SVGSVGElement
        ? root
        : document.createElementNS('http://www.w3.org/2000/svg', 'svg');
    if (root !== this.svg) this.svg.append(fragment);
    for (const element of hasTemplates ? this.svg.querySelectorAll(':not(style)') : []) {
      for (const node of [...element.attributes, ...element.childNodes]) {
        const source = node.nodeValue;
        if (!isTemplate(source) || /href$/i.test(node.nodeName)) continue;
        this.templates.push([node, source]);
        node.nodeValue = '';
      }
    }
  }

  fill(scope: Scope, reads: Reads): void {
    for (const [node, source] of this.templates) {
      const isText = node instanceof Text;
      const value = String(evaluateValue(source, isText ? TEXT : undefined, scope, reads) ?? '');
      const shown = isText || value.split(';').every(isSafeCss) ? value : '';
      if (node.nodeValue !== shown) node.nodeValue = shown;
    }
  }
}
