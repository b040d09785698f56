// The config templates that keep the generated cards short. "Take control" copies them in too.
import type { Dict } from '../core/objects.js';
import { t } from '../i18n/index.js';
import { paletteColor } from '../theme/palette-colors.js';
import { HEADING_HEIGHT } from './layout/lines.js';

const gradient = (start: string, end: string): Dict => ({
  style: {
    track: { segments: { gradient: { start: paletteColor(start), end: paletteColor(end) } } },
  },
});

const dial = (min: number, max: number, colors: string[]): Dict => ({
  defaults: { min, max },
  layout: {
    toolsets: [
      {
        tools: [
          {
            type: 'segarc',
            entity_index: 0,
            position: { radius: 48, width: 11 },
            scale: { min: '[[min]]', max: '[[max]]' },
            segments: { colorlist: { gap: 3, colors: colors.map(paletteColor) } },
          },
          { type: 'state', entity_index: 0, styles: { state: { 'font-size': '22em' } } },
          { type: 'name', entity_index: 0, position: { cy: 92 } },
        ],
      },
    ],
  },
});

const LIT = "lights | select('is_state', 'on') | list | count";

export const consoleTemplates = (): Dict => ({
  heading: {
    preset: 'bar-label-lozenge',
    height: HEADING_HEIGHT,
    min_height: HEADING_HEIGHT,
    style: { card: { color: { background: '[[color]]' } } },
  },
  small_heading: { template: 'heading', text: { default: { font_size_percent: 72 } } },
  large: {
    text: { default: { font_size: 24 }, state: { position: 'bottom-right' } },
    icon_style: { size: 36 },
  },
  reading: {
    style: { card: { color: { background: paletteColor('blue-dark') } } },
    icon_area_size: 48,
    text: { state: { font_size: 22, color: paletteColor('blue-light') } },
  },
  room: {
    defaults: { lights: [] },
    icon_area_size: 48,
    text: {
      lights: {
        position: 'top-left',
        content: `{% if ${LIT} %}${t('console.lights_on', { count: `{{ ${LIT} }}` })}{% endif %}`,
      },
      temperature: { position: 'top-right' },
    },
    style: {
      card: {
        color: {
          background: `{{ '${paletteColor('amber')}' if ${LIT} else '${paletteColor('blue')}' }}`,
        },
      },
    },
  },
  warm: gradient('orange', 'yellow'),
  cool: gradient('blue', 'purple'),
  temperature: dial(5, 35, ['blue', 'blue-light', 'amber-light', 'amber', 'orange']),
  humidity: dial(0, 100, [
    'purple-lightest',
    'purple-light',
    'purple-medium-light',
    'purple',
    'purple-medium-dark',
  ]),
});
