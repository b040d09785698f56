import { quote } from '../config/errors.js';
import { deepEqual, own } from '../core/objects.js';
import type { Unsubscribe } from '../core/signal.js';
import { dashboardSettings } from '../hass/dashboard-settings.js';
import { readSetting, reportSetting, type Setting } from '../hass/read-setting.js';
import { t } from '../i18n/index.js';
import { colorChannels } from '../theme/color-functions.js';
import type { Colors } from '../theme/palette-colors.js';
import { setDashboardPalette } from '../theme/palette.js';
import { paletteColors, paletteField, ROLES, type RoleColors } from '../theme/palettes.js';
import { rgbaText } from '../theme/rgba.js';

/** The colours that `lcards.palette` asks for. */
export function readPalette(written: unknown): Setting<Colors> {
  const { value, problems } = readSetting(paletteField, written);
  if (value === undefined) return { problems };
  if (typeof value === 'string') return { value: paletteColors(value), problems };

  const name = value.base ?? 'classic';
  const base = paletteColors(name);
  // The page has the result of this very palette, so our own variables are read from its base.
  const lookup = (variable: string): string =>
    own(base, variable.replace('--lcards-', '')) ??
    getComputedStyle(document.documentElement).getPropertyValue(variable);
  const ownColors: RoleColors = {};
  for (const role of ROLES) {
    const color = value[role]?.trim();
    if (!color) continue;
    const rgba = colorChannels(color.replace(/^\{(theme:.*)\}$/, '$1'), lookup);
    if (rgba?.[3] === 1) ownColors[role] = rgbaText(rgba);
    else
      problems.push({ path: [role], message: t('palette.not_a_color', { value: quote(color) }) });
  }
  return { value: paletteColors(name, ownColors), problems };
}

/** Keeps the page in the palette of the dashboard on screen. */
export function followPalette(): Unsubscribe {
  let shown: unknown;
  const update = (): void => {
    const written = dashboardSettings.value.settings.palette;
    if (deepEqual(written, shown)) return;
    shown = written;
    const { value, problems } = readPalette(written);
    setDashboardPalette(value);
    reportSetting('palette', problems);
  };
  const stop = dashboardSettings.subscribe(update);
  update();
  return stop;
}
