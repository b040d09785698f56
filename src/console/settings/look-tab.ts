import { html } from 'lit';
import { live } from 'lit/directives/live.js';
import { styleMap } from 'lit/directives/style-map.js';
import { field } from '../../cards/shared/card-editor.js';
import { isDict } from '../../core/objects.js';
import type { FormContext } from '../../editor/form/context.js';
import { slotAt, type Slot } from '../../editor/form/slot.js';
import type { FormItem } from '../../editor/form/types.js';
import { t } from '../../i18n/index.js';
import {
  PALETTE_NAMES,
  paletteColors,
  paletteLabel,
  paletteSwatches,
  ROLES,
  type PaletteName,
  type Role,
} from '../../theme/palettes.js';

const COLOR_OF_ROLE: Record<Role, string> = {
  active: 'amber',
  inactive: 'gray-medium-dark',
  readings: 'blue',
  frame: 'frame-1',
  sidebar: 'frame-2',
};

function baseOf(written: unknown): PaletteName {
  const name = String(isDict(written) ? written.base : written).toLowerCase();
  return PALETTE_NAMES.find((each) => each === name) ?? 'classic';
}

/** What a role has from the chosen palette, while it has no colour of the user's. */
export const baseColor = (written: unknown, role: unknown): string | undefined =>
  paletteColors(baseOf(written))[COLOR_OF_ROLE[role as Role]];

/** Each palette as a small frame with three buttons. `inherited` counts while `slot` is empty. */
export function palettePicker(slot: Slot, inherited?: unknown): unknown {
  const written = slot.get() ?? inherited;
  const chosen = baseOf(written);
  const option = (name: PaletteName): unknown => {
    const choose = (): void => slot.set(isDict(written) ? { ...written, base: name } : name);
    const swatches = paletteSwatches(name).map(
      (background) => html`<i style=${styleMap({ background })}></i>`,
    );
    return html`<label class="picture">
      <input type="radio" name="palette" .checked=${live(name === chosen)} @change=${choose} />
      <span><span class="palette" aria-hidden="true">${swatches}</span>${paletteLabel(name)}</span>
    </label>`;
  };
  return html`<p class="label" id="palette-label">${t('settings.palette')}</p>
    <div class="palettes" role="radiogroup" aria-labelledby="palette-label">${PALETTE_NAMES.map(option)}</div>`;
}

/** The frame's options at `path`, which is the dashboard's place for them or a view's. */
export const frameRows = (path: string): FormItem[] =>
  (['label', 'status', 'clock', 'trim', 'cascade', 'scale'] as const).map((key) =>
    field(`${path}.${key}`, { label: t(`settings.frame_${key}`) }),
  );

export const lookRows = (context: FormContext): FormItem[] => [
  { type: 'Custom', render: () => palettePicker(slotAt(context.root, ['lcards', 'palette'])) },
  {
    type: 'Section',
    label: t('settings.own_colors'),
    icon: 'mdi:palette-outline',
    rows: [
      ROLES.map((role) => field(`lcards.palette.${role}`, { label: t(`settings.role_${role}`) })),
    ],
  },
  {
    type: 'Section',
    label: t('settings.frame'),
    secondary: t('settings.frame_help'),
    icon: 'mdi:page-layout-sidebar-left',
    rows: frameRows('lcards.frame'),
  },
];
