import { choice, either, object } from '../config/schema.js';
import { plainColor } from '../config/shared-fields.js';
import { t } from '../i18n/index.js';
import { familyColors, PALETTE, type Colors } from './palette-colors.js';
import { mixColors, parseColor, rgbaText, type Rgba } from './rgba.js';

export const PALETTE_NAMES = ['classic', 'cool', 'steel', 'contrast'] as const;
export type PaletteName = (typeof PALETTE_NAMES)[number];

const roleFields = {
  active: plainColor('What is on, and the open view in the sidebar.'),
  inactive: plainColor('What is off.'),
  readings: plainColor('Sensors, scenes and whatever else is neither on nor off.'),
  frame: plainColor('The main elbows and bars of the frame.'),
  sidebar: plainColor('The buttons of the sidebar, and the heads of tables.'),
};

export type Role = keyof typeof roleFields;

/** `lcards.palette` */
export const paletteField = either(
  [
    choice(PALETTE_NAMES),
    object({
      base: choice(PALETTE_NAMES, { default: 'classic', doc: 'The palette to start from.' }),
      ...roleFields,
    }),
  ],
  { doc: 'The colours of this dashboard: a palette, or one with some colours of your own.' },
);

/** Mixes a colour with black, for an amount below 0, or with white. */
export function shade(color: string, amount: number): string {
  const towards: Rgba = amount < 0 ? [0, 0, 0, 1] : [255, 255, 255, 1];
  return rgbaText(mixColors(parseColor(color) ?? towards, towards, Math.abs(amount)));
}

const AROUND_MEDIUM = [-0.68, -0.4, -0.16, 0, 0.22, 0.45, 0.75];
const AROUND_MEDIUM_DARK = [-0.7, -0.38, 0, 0.2, 0.5, 0.76, 0.93];

const family = (name: string, color: string, amounts = AROUND_MEDIUM): Colors =>
  familyColors(
    name,
    amounts.map((amount) => shade(color, amount)),
  );

/** What each role colours. A family keeps the name of its classic colour in every palette. */
const ROLE_COLORS: Record<Role, (color: string) => Colors> = {
  active: (color) => ({
    ...family('amber', color),
    'frame-active': color,
    'frame-4': shade(color, 0.45),
  }),
  inactive: (color) => family('gray', color, AROUND_MEDIUM_DARK),
  readings: (color) => ({
    ...family('blue', color),
    'frame-5': color,
    'frame-3': shade(color, 0.3),
  }),
  frame: (color) => ({ ...family('orange', color), 'frame-1': color }),
  sidebar: (color) => ({ ...family('purple', color), 'frame-2': color }),
};

export const ROLES = Object.keys(roleFields) as Role[];
export type RoleColors = Partial<Record<Role, string>>;

const withRoles = (base: Colors, roles: RoleColors): Colors =>
  ROLES.reduce((colors, role) => {
    const color = roles[role];
    return color ? { ...colors, ...ROLE_COLORS[role](color) } : colors;
  }, base);

const DESIGNS: Record<PaletteName, { roles: RoleColors; accents?: Colors }> = {
  classic: { roles: {} },
  cool: {
    roles: {
      active: '#9be8ff',
      inactive: '#364466',
      readings: '#5c93ff',
      frame: '#4a7dfa',
      sidebar: '#8f9cf2',
    },
    accents: { 'frame-3': '#3fb8d9', 'frame-4': '#ecdcae' },
  },
  steel: {
    roles: {
      active: '#f0b48a',
      inactive: '#414858',
      readings: '#6a9fb0',
      frame: '#5f6f8f',
      sidebar: '#8791a6',
    },
    accents: { 'frame-3': '#b4bccc', 'frame-4': '#d97b5c' },
  },
  contrast: {
    roles: {
      active: '#ffe100',
      inactive: '#4d4d4d',
      readings: '#1fb8ff',
      frame: '#ff9a3d',
      sidebar: '#8fb0ff',
    },
    accents: { 'frame-3': '#ffffff', 'frame-4': '#ffe100', moonlight: '#ffffff' },
  },
};

/** Every colour of a palette, with the user's own in place of some roles. */
export function paletteColors(name: PaletteName, ownColors: RoleColors = {}): Colors {
  const { roles, accents } = DESIGNS[name];
  return withRoles({ ...withRoles(PALETTE, roles), ...accents }, ownColors);
}

export const paletteLabel = (name: PaletteName): string => t(`palette.${name}`);

const SWATCHES = ['frame-1', 'frame-2', 'frame-3', 'amber', 'blue', 'gray-medium-dark'];

/** A few CSS colours that show a palette in a form. */
export function paletteSwatches(name: PaletteName): string[] {
  const colors = paletteColors(name);
  return SWATCHES.flatMap((swatch) => colors[swatch] ?? []);
}
