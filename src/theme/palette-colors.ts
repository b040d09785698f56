const SHADES = ['darkest', 'dark', 'medium-dark', 'medium', 'medium-light', 'light', 'lightest'];

const FAMILIES = {
  orange: ['#d91604', '#ef1d10', '#e7442a', '#ff6753', '#ff8470', '#ff977b', '#ffb399'],
  amber: ['#5c3300', '#a35f0a', '#e08a1e', '#ffa033', '#ffb866', '#ffcc99', '#ffe5c7'],
  yellow: ['#70602c', '#ac943b', '#d2bf50', '#f9ef97', '#fffac9', '#e7e6de', '#f5f5dc'],
  green: ['#0c2a15', '#083717', '#095320', '#266239', '#458359', '#80bb93', '#b8e0c1'],
  blue: ['#002241', '#1c3c55', '#2a7193', '#37a6d1', '#67caf0', '#93e1ff', '#00eeee'],
  purple: ['#2a1b3d', '#54397a', '#8a68b8', '#b794e0', '#cbb0ec', '#dcc8f5', '#eee4fb'],
  gray: ['#1e2229', '#2f3749', '#52596e', '#6d748c', '#9ea5ba', '#d2d5df', '#f3f4f7'],
};

/** Colours by the name of their `--lcards-*` variable. */
export type Colors = Record<string, string>;

/** Names the seven shades of a family, which are given from darkest to lightest. */
export const familyColors = (family: string, shades: string[]): Colors =>
  Object.fromEntries(
    shades.flatMap((color, at) => {
      const entry: [string, string] = [`${family}-${SHADES[at]}`, color];
      return SHADES[at] === 'medium' ? [[family, color], entry] : [entry];
    }),
  );

/** The colours behind the `--lcards-*` variables, when no palette or alert changes them. */
export const PALETTE: Colors = {
  ...Object.fromEntries(
    Object.entries(FAMILIES).flatMap(([family, shades]) =>
      Object.entries(familyColors(family, shades)),
    ),
  ),
  'frame-1': '#ff977b',
  'frame-2': '#b794e0',
  'frame-3': '#67caf0',
  'frame-4': '#ffcc99',
  'frame-5': '#37a6d1',
  'frame-active': '#ffa033',
  warning: '#ffa033',
  moonlight: '#dfe1e8',
  red: '#f2484b',
  'alert-red': '#ff3b30',
  'alert-yellow': '#ffcc1f',
  'alert-blue': '#4da3ff',
  'alert-green': '#3fcf7a',
  'alert-gray': '#a9afbd',
  'alert-black': '#f3f4f7',
};

export const paletteColor = (name: string): string => `var(--lcards-${name})`;
