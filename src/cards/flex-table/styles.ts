import { isSafeCss } from '../../theme/css.js';
import { paletteColor } from '../../theme/palette-colors.js';
import type { TableConfig } from './schema.js';

type Rules = Record<string, string>;

/** What the table needs in order to work. `:where` lets any rule of the config win. */
const STRUCTURE: Rules = {
  ':host': 'height:100%',
  ':where(ha-card)': 'display:flex;flex-direction:column;box-sizing:border-box;height:100%',
  '.frame': 'min-height:0;overflow:auto;overflow-anchor:none;contain:paint;outline-offset:-2px',
  '.frame:is([data-scroller=page],[data-scroller=parent])': 'overflow:visible;outline:none',
  '.frame[data-scroller=page]':
    '--stick-at:min(var(--room-above),var(--header-height,56px) + var(--safe-area-inset-top,0px))',
  ':where(.frame>table)': 'border-spacing:0;scroll-margin-top:var(--stick-at,0)',
  ':where(.frame>table>thead,.frame>table>tfoot)': 'background:var(--surface)',
  ':where(.frame>table>:not(tbody)>tr,.frame>table>:not(tbody)>tr>*)': 'background:inherit',
  ':where(.frame>table>thead th)': 'position:sticky;top:var(--stick-at,0);z-index:1',
  // A cell's own text gives its reading order, so that 21 °C does not become C° 21 in Hebrew.
  ':where(#flextbl td,#flexfoot>tr>*)': 'position:relative;unicode-bidi:plaintext',
  ':where([data-scroller=card] #flexfoot>tr>*)': 'position:sticky;bottom:0',
  ':where(th.with-icon)': 'white-space:nowrap',
  '.partial::before,.partial::after': "content:'';display:block;height:var(--rows-before)",
  '.partial::after': 'height:var(--rows-after)',
  ':where(#flextbl>tr)': '-webkit-user-select:none;user-select:none',
  ':where(.selectable #flextbl>tr)': '-webkit-user-select:text;user-select:text',
  ':where(#flextbl [tabindex])':
    'cursor:pointer;outline-offset:-2px;scroll-margin:calc(var(--stick-at,0px) + 3em) 0 3em;' +
    'touch-action:manipulation;-webkit-touch-callout:none',
  '@media (hover:hover)': ':where(#flextbl [tabindex]:hover){box-shadow:inset 0 0 0 100vmax #8882}',
  'th>.sort':
    'all:unset;box-sizing:border-box;display:block;width:100%;min-height:1em;cursor:pointer;outline:revert',
  // The whole heading answers to a finger.
  '.sort::before': "content:'';position:absolute;inset:0",
  '[aria-sort]>.sort::after':
    "content:'';display:inline-block;margin-inline-start:.4em;vertical-align:.15em;" +
    'border:.3em solid transparent;border-top:0;border-bottom:.4em solid',
  '[aria-sort=descending]>.sort::after': 'transform:scaleY(-1)',
  '.unseen': 'position:absolute;width:1px;height:1px;overflow:hidden;clip-path:inset(50%)',
  ':where(.editor,.input)':
    'box-sizing:border-box;width:100%;color:inherit;font:inherit;background:var(--surface)',
  '.editor':
    'position:absolute;inset:0;height:100%;padding:inherit;text-align:inherit;' +
    'border:0;outline:2px solid var(--accent);outline-offset:-2px;' +
    '-webkit-user-select:text;user-select:text',
  // A column with no `align` follows the direction of the language.
  '.unaligned': '--unaligned:start',
  '@supports (text-align:-webkit-match-parent)': '.unaligned{--unaligned:-webkit-match-parent}',
  '@supports (text-align:match-parent)': '.unaligned{--unaligned:match-parent}',
  '.fault': 'color:var(--error-color,#db4437);font-weight:bold',
  '.problems': 'flex:none;margin:0 16px 8px',
  '.empty': 'margin:0;padding:4px 24px 16px;opacity:.75',
  '.uncounted': 'flex:none;overflow-wrap:anywhere',
};

// Configs replace these by selector, so they are spelled as flex-table-card spells them.
const SHARED: Rules = {
  // In a very narrow card the margins give way before the table scrolls.
  table: 'width:100%;padding:0 clamp(2px,25% - 44px,16px)',
  'tr td': 'padding:4px .5em',
  'tr td.left': 'text-align:var(--unaligned,left)',
  'th.left': 'text-align:var(--unaligned,left)',
  'tr td.center': 'text-align:center',
  'th.center': 'text-align:center',
  'tr td.right': 'text-align:right',
  'th.right': 'text-align:right',
  'th ha-icon': '--mdc-icon-size:1.25em;margin-inline-end:.3em;vertical-align:.1em',
  '.search-box': 'padding:0 16px 8px',
};

const DIVIDER = '1px solid var(--divider-color,#8884)';

const THEME: Rules = {
  ':where(.theme)':
    '--surface:var(--ha-card-background,var(--card-background-color,#fff));' +
    '--accent:var(--primary-color);padding:12px 0;font-variant-numeric:tabular-nums',
  '.card-header': 'margin:0;padding:0 16px 4px',
  ...SHARED,
  th: 'padding:6px .5em;font-weight:500',
  'thead th': `border-bottom:${DIVIDER}`,
  'tbody tr:nth-child(odd)': 'background-color:var(--table-row-background-color)',
  'tbody tr:nth-child(even)': 'background-color:var(--table-row-alternative-background-color)',
  'tfoot *': 'border-style:solid none none;font-weight:500',
  ':where(tfoot *)': 'border-width:1px;border-color:var(--divider-color,#8884)',
  // A theme's divider may be as dark as its cards, but its text is readable on them.
  '.input': 'height:36px;padding:0 12px;border:1px solid;border-radius:18px;background:none',
  '.input::placeholder': 'color:inherit;opacity:.8',
};

const AMBER = paletteColor('amber');
const PURPLE = paletteColor('purple');
const ROUND_START = 'border-start-start-radius:1.1em;border-end-start-radius:1.1em';
const ROUND_END = 'border-start-end-radius:1.1em;border-end-end-radius:1.1em';
const BAR = 'color:#000;text-transform:uppercase;font-weight:400';

const LCARS: Rules = {
  ':where(.lcars)': `--surface:#000;--accent:${AMBER};padding:16px 0`,
  'ha-card.lcars':
    `background:#000;border:0;color:${paletteColor('moonlight')};color-scheme:dark;` +
    'font:1.0625rem/1.4 var(--lcards-font);letter-spacing:.03em',
  '.lcars .card-header':
    `display:flex;align-items:center;gap:10px;margin:0;padding:0 16px 10px;color:${AMBER};` +
    'font:1.75rem/1.1 var(--lcards-font);letter-spacing:.03em;text-transform:uppercase',
  '.card-header::before,.card-header::after': `content:'';height:1.5rem;background:${AMBER}`,
  '.card-header::before': `flex:0 0 1.75rem;${ROUND_START}`,
  '.card-header::after': `flex:1 0 1.75rem;${ROUND_END}`,
  ...SHARED,
  'tr td': 'padding:4px .6em',
  th: 'padding:4px .6em',
  // The bar is drawn on the heading's black, so that no row shows through its gaps and round ends.
  'thead th': `padding-bottom:8px;${BAR}`,
  '.frame>table>:is(thead,tfoot)>tr>::before': `content:'';position:absolute;z-index:-1;inset:0 2px 4px;background:var(--bar,${PURPLE})`,
  'thead th[aria-sort]': `--bar:${paletteColor('amber-medium-light')}`,
  '.frame>table>:is(thead,tfoot)>tr>:first-child::before': `inset-inline-start:0;${ROUND_START}`,
  '.frame>table>:is(thead,tfoot)>tr>:last-child::before': `inset-inline-end:0;${ROUND_END}`,
  'tbody tr:nth-child(odd)': '',
  'tbody tr:nth-child(even)': `background-color:${paletteColor('gray-darkest')}`,
  'tbody td:first-child': `color:${paletteColor('amber-light')};${ROUND_START}`,
  'tbody td:last-child': ROUND_END,
  'tfoot *': `${BAR};--bar:${paletteColor('blue-medium-light')}`,
  '.frame>table>tfoot>tr>*': 'z-index:0;height:1.4em;padding-top:8px;text-transform:none',
  '.frame>table>tfoot>tr>:nth-child(n)::before': 'top:4px;bottom:0',
  '.input': `height:34px;padding:0 .75em;border:2px solid ${PURPLE};border-radius:17px`,
  '.input::placeholder': `color:${PURPLE};text-transform:uppercase`,
};

/** Keeps the declarations that a template's result cannot have broken out of. */
export const safeDeclarations = (text: string): string =>
  text
    .split(';')
    .filter((declaration) => isSafeCss(declaration.replace(/!\s*important\s*$/, '')))
    .join(';');

const sheet = (rules: Iterable<[string, string]>): string =>
  Array.from(rules, ([selector, declarations]) => `${selector}{${declarations}}`).join('\n');

/** A selector in `css` replaces the look's rule of that name; with a closing `+` it adds to it. */
export function tableCss(look: TableConfig['look'], css: Rules = {}): string {
  const builtIn = new Map(Object.entries(look === 'lcars' ? LCARS : THEME));
  const own = new Map<string, string>();
  for (const [written, declarations] of Object.entries(css)) {
    const selector = written.replace(/\+\s*$/, '').trim();
    const adds = /\+\s*$/.test(written);
    if (!adds) builtIn.delete(selector);
    const earlier = adds ? own.get(selector) : undefined;
    own.set(selector, earlier ? `${earlier};${declarations}` : declarations);
  }
  return sheet([...Object.entries(STRUCTURE), ...builtIn, ...own]);
}
