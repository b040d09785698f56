import { sliderDefinition } from './definition.js';
import { PRESET_NAMES, presetConfig } from './presets.js';
import { own, type Dict } from '../../core/objects.js';
import type { CardConfig } from '../../hass/types.js';
import { printed } from '../../templates/context.js';
import { pictures } from '../../editor/fields/pictures.js';
import { cardEditor, field } from '../shared/card-editor.js';
import { ACTION_ROWS, label, textTab, withShortTexts } from '../shared/shape/editor.js';

/** A preset drawn small enough for the row of pictures. */
function sample(entity: string, preset: string): CardConfig {
  const band = { size: 0 };
  const smallGauge = {
    scale: { labels: { enabled: false }, tick_marks: { minor: { enabled: false } } },
    indicator: { enabled: false },
  };
  return {
    type: 'custom:lcards-slider',
    entity,
    preset,
    show_name: false,
    show_state: false,
    show_animation: false,
    height: 44,
    min_height: 44,
    style: {
      ...(preset.includes('border') && { border: { left: { size: 32 } } }),
      ...(preset.includes('gauge-') && { gauge: smallGauge }),
      ...(preset === 'shaped-vertical' && { track: { height: 20 } }),
      shaped: { text_bands: { top: band, right: band, bottom: band, left: band } },
      ring: { padding: 1 },
    },
  };
}

/** The groups of options that this component reads. */
function styleRows({ component, preset }: Dict): string[] {
  const rows: Record<string, string[]> = {
    shaped: ['style.shaped', 'style.track'],
    ring: ['style.ring', 'style.track'],
    picard: ['style.track', 'style.gauge', 'style.border', 'style.range', 'show_animation'],
  };
  const name = printed(component ?? presetConfig(printed(preset))?.component);
  return own(rows, name) ?? ['style.track', 'style.gauge', 'style.border'];
}

export const sliderEditor = cardEditor(
  sliderDefinition,
  (config) => ({
    tab_config: [
      'entity',
      [label(config), 'orientation'],
      field('preset', {
        input: pictures(
          PRESET_NAMES.filter((name) => name !== 'base'),
          (preset) => sample(printed(config.entity) || 'light.sample', preset),
        ),
      }),
      // A component that is written wins over the preset's, so it must be in sight.
      ...(config.component ? ['component'] : []),
      'control',
    ],
    ...textTab(),
    tab_style: [...styleRows(config), 'style.ranges', ['height', 'min_height']],
    tab_actions: ['update_interval', ...ACTION_ROWS],
  }),
  withShortTexts,
);
