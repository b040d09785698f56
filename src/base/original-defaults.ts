import { choice } from '../config/schema.js';
import type { DashboardSettings } from '../hass/dashboard-settings.js';

/** The setting `lcards: defaults:`. */
export const defaultsField = choice(['standard', 'original'], {
  doc: 'original gives options that a card leaves out the values they have in the original LCARdS.',
});

export const wantsOriginalDefaults = ({ settings }: Pick<DashboardSettings, 'settings'>): boolean =>
  String(settings.defaults).trim().toLowerCase() === 'original';
