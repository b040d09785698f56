import type { FaultKind } from './fault.js';

/** Defines a card that draws the markup in its config. */
export const MARKUP_CARD = `void customElements.define('lcards-markup', class extends HTMLElement {
  setConfig(config) {
    this.rawConfig = config;
    this.style.cssText = 'display: block; position: relative; font: 16px/20px sans-serif';
    (this.shadowRoot ?? this.attachShadow({ mode: 'open' })).innerHTML = config.markup;
  }
})`;

const box = (style: string, content = 'ENGINEERING DECK'): string =>
  `<div style="height: 60px; white-space: nowrap; ${style}">${content}</div>`;
const drawing = (content: string): string => `<svg width="200" height="60">${content}</svg>`;
const at = (top: number, words: string): string =>
  `<span style="position: absolute; left: 0; top: ${top}px">${words}</span>`;
const BAND = `<div style="position: absolute; inset: 0; background: tan; clip-path: path('M0 0H200V20H0Z')"></div>`;
const ROWS = 'ROW<br>'.repeat(12);

/** Markup by name, with the one kind of fault that it has. Those with none come close to one. */
export const MARKUP: Record<string, [markup: string, fault?: FaultKind]> = {
  'past its fill': [box('width: 60px; background: tan'), 'outside-shape'],
  'past its card': [box('height: 4px'), 'outside-shape'],
  'in the corner of a pill': [box('background: tan; border-radius: 30px'), 'outside-shape'],
  'in the corner of a box': [box('background: tan')],
  'in the middle of a pill': [
    box('background: tan; border-radius: 30px; line-height: 60px; padding: 0 6px'),
  ],
  'half off a band': [box('', BAND + at(10, 'DECK')), 'outside-shape'],
  'on a band': [box('', BAND + at(0, 'DECK'))],
  'past an SVG circle': [
    drawing('<circle cx="90" cy="30" r="25"/><text x="30" y="35">ENGINEERING</text>'),
    'outside-shape',
  ],
  'turned out of its fill': [
    box('background: tan', '<div style="width: 150px; transform: rotate(90deg)">ENGINEERING</div>'),
    'outside-shape',
  ],
  'cut off': [box('width: 60px; overflow: hidden'), 'clipped'],
  'cut off by an SVG': [drawing('<text x="170" y="30">ENGINEERING</text>'), 'clipped'],
  'cut short': [box('width: 60px; overflow: hidden; text-overflow: ellipsis'), 'ellipsis'],
  'not cut short': [box('width: fit-content; overflow: hidden; text-overflow: ellipsis')],
  'over other text': [box('', at(0, 'ONE') + at(5, 'TWO')), 'overlap'],
  'over SVG text': [box('', drawing('<text y="16">ONE</text>') + at(0, 'TWO')), 'overlap'],
  'in tight lines': [box('', at(0, 'ONE') + at(13, 'TWO'))],
  'an empty card': ['', 'zero-size'],
  'a flat drawing': [box('', '<svg width="50" height="0"></svg>'), 'zero-size'],
  'a text of no size': [box('font-size: 0'), 'zero-size'],
  'scrolls sideways': [box('width: 60px; overflow: auto'), 'sideways-scroll'],
  'scrolls down': [box('overflow: auto; background: tan', ROWS) + box('')],
  'for screen readers': [
    box('', box('position: absolute; width: 1px; height: 1px; overflow: hidden')),
  ],
  'an error': ['<div class="lcards-error">No such option</div>', 'error'],
};
