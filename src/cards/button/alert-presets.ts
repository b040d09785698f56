import { getPath, isDict, own, type Dict } from '../../core/objects.js';
import { PRESET_NAMES } from './presets.js';
import type { AlertSegments, ButtonConfig } from './schema.js';

/** A preset that the user defines is no choice of `preset`, so its name moves to `custom_preset`. */
export function withCustomPresetNames(config: Dict): Dict {
  const presets = getPath(config, ['alert', 'custom_presets']);
  if (!isDict(presets)) return config;
  const moved = (part: unknown): unknown => {
    const name = isDict(part) ? String(part.preset) : '';
    if (!own(presets, name) || PRESET_NAMES.includes(name)) return part;
    return { ...(part as Dict), preset: 'default', custom_preset: name };
  };
  const { ranges } = config;
  return {
    ...(moved(config) as Dict),
    ...(Array.isArray(ranges) && { ranges: ranges.map(moved) }),
  };
}

const colorsOf = (segments: AlertSegments | undefined): Dict => ({
  alert: { color: { shape: segments?.shape?.style?.fill, bars: segments?.bars?.style?.stroke } },
});

/** What the user lays over the alert symbol's preset, lowest first. */
export function customAlertLayers({ alert, custom_preset, preset }: ButtonConfig): Dict[] {
  const custom = own(alert?.custom_presets, custom_preset || (preset ?? 'default'));
  return [{ ...colorsOf(custom?.segments), text: custom?.text }, colorsOf(alert?.segments)];
}
