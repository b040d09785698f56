import type { CardDefinition } from '../../base/definition.js';
import { merge } from '../../config/merge.js';
import type { Dict } from '../../core/objects.js';
import { normalizeShape } from '../shared/shape/normalize.js';
import { customAlertLayers, withCustomPresetNames } from './alert-presets.js';
import {
  hasOriginalPreset,
  originalAlert,
  originalDpad,
  originalPreset,
} from './original-presets.js';
import { BRACKETS, presetConfig } from './presets.js';
import { withRange } from './ranges.js';
import { buttonSchema, type ButtonConfig } from './schema.js';

function normalize(written: Dict): Dict {
  const config = withCustomPresetNames(normalizeShape(written));
  // The original's presets hide a label that has no `show`, but `label` is ours and must show.
  const isShort = written.label != null || typeof written.text === 'string';
  return isShort ? { ...config, has_short_label: true } : config;
}

function alertPreset(config: ButtonConfig, name: string): Dict | undefined {
  const isOriginal = name === 'alert' && config.look === 'original';
  const usual = isOriginal ? originalAlert() : presetConfig(name);
  if (!config.alert) return usual;
  return customAlertLayers(config).reduce((below, layer) => merge(below, layer), usual ?? {});
}

function presetOf(config: ButtonConfig): [name: string, config: Dict | undefined] {
  const { preset = 'default', component, svg } = config;
  const isOriginal = config.look === 'original';
  if (component === 'brackets') return [component, BRACKETS];
  if (component === 'dpad' && isOriginal) return [component, originalDpad()];
  if (svg || component?.startsWith('dpad')) return [preset, undefined];
  const isCondition = preset.startsWith('condition_');
  if (isCondition) return [preset, alertPreset(config, preset)];
  if (component) return [component, alertPreset(config, component)];
  return [preset, (isOriginal && originalPreset(config)) || presetConfig(preset)];
}

const FULL_WIDTH = { grid_options: { columns: 12, rows: 'auto' } };
const ORIGINAL_LOOK = { ...FULL_WIDTH, look: 'original' };

export const buttonDefinition: CardDefinition<ButtonConfig> = {
  tag: 'lcards-button',
  // The original's manual also calls it by this name.
  aliases: ['lcards-button-card'],
  kind: 'button',
  schema: buttonSchema,
  normalize,
  adapt: (config) =>
    config.ranges ? (reads) => withRange(config as ButtonConfig, reads) : undefined,
  preset(given) {
    const [name, config] = presetOf(given as ButtonConfig);
    return config && { name, config };
  },
  originalDefaults(given) {
    const { preset, component } = given as ButtonConfig;
    const isInOriginal = component || preset?.startsWith('condition') || hasOriginalPreset(preset);
    return isInOriginal ? ORIGINAL_LOOK : FULL_WIDTH;
  },
};
