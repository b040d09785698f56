import { merge } from '../../config/merge.js';
import { getPath, type Dict } from '../../core/objects.js';

const BUTTON = 'var(--lcars-card-button, var(--lcards-gray-medium-light))';
const FRAME_COLOR = {
  default: BUTTON,
  active: `lighten(${BUTTON}, 0.1)`,
  inactive: 'var(--lcars-card-button-off, var(--lcards-gray-medium))',
  unavailable: 'var(--lcars-card-button-unavailable, var(--lcards-gray-dark))',
};
const FILL = 'var(--lcards-blue-light)';
/** The original takes a slider's unit and words from the state, even where it sets an attribute. */
const SETS_ATTRIBUTE = /^(light|cover|valve|fan|climate|water_heater|humidifier|media_player)\./;

/** The original's text colours are made for a black page. Mixed with the page's own, they suit any. */
const readable = (color: string): string => `mix(${color}, var(--primary-text-color), 0.6)`;

const gaugeColors = (numbers: string, color: unknown = numbers): Dict => ({
  scale: {
    tick_marks: { major: { color }, minor: { color } },
    labels: { color: readable(numbers) },
  },
});

function forAnySlider(config: Dict): Dict {
  const given = (path: string): unknown => getPath(config, path.split('.'));
  const entity = String(config.entity);
  const hasUnit =
    (given('style.track.display.unit') ?? given('style.gauge.scale.labels.unit')) !== undefined ||
    !SETS_ATTRIBUTE.test(entity);
  const showsState = SETS_ATTRIBUTE.test(entity) && !entity.startsWith('light.');
  const isUpright = (config.orientation ?? given('style.track.orientation')) === 'vertical';
  const fill = given('style.gauge.fill.color') ?? FILL;
  return {
    show_name: given('text.name.content') !== undefined,
    show_state: given('text.state.content') !== undefined,
    text: {
      default: { font_size: 14 },
      ...(showsState && { state: { display_format: 'friendly' } }),
    },
    style: {
      border: { radius: 0, inner_radius: 0 },
      track: {
        under_text: true,
        margin: 0,
        segments: {
          size: { width: 12, height: 12 },
          gradient: { start: 'var(--error-color)', end: 'var(--success-color)' },
          unfilled: { opacity: 0.2 },
        },
      },
      gauge: merge(gaugeColors('var(--lcars-card-button, #ff9966)'), {
        layout: 'ruler',
        progress_bar: { color: fill, height: '100%', align: 'middle' },
        scale: {
          tick_marks: { major: { interval: 10 }, minor: { interval: 2, height: 10 } },
          labels: { font_size: 14, show_unit: hasUnit },
        },
        indicator: { enabled: !!given('style.gauge.indicator') || undefined },
        marker_indicator: {
          size: { width: 20, height: 20 },
          rotation: 180,
          offset: { x: 0, y: isUpright ? 0 : 10 },
        },
      }),
      shaped: { fill: { color: fill } },
    },
  };
}

function forAnyPreset(): Dict {
  const block = { color: FRAME_COLOR };
  return {
    show_name: false,
    show_state: false,
    text: { default: { color: { default: 'black', unavailable: 'var(--lcards-orange-dark)' } } },
    style: {
      border: { top: block, right: block, bottom: block, left: block },
      gauge: gaugeColors(BUTTON, FRAME_COLOR),
      animation: { indicator: { color: 'var(--lcards-blue)' } },
    },
  };
}

function forShaped(config: Dict): Dict {
  // The original's narrow band is too small for a name, which there runs into the fill.
  const name = (key: string): unknown => getPath(config, ['text', 'name', key]);
  const holdsName = (name('show') ?? config.show_name) !== false && !name('position');
  const gray = 'var(--lcards-gray-medium)';
  return {
    show_name: true,
    show_state: true,
    text: {
      default: {
        font_size: 22,
        color: { default: readable(gray), active: readable(`lighten(${gray}, 0.2)`) },
      },
    },
    style: {
      shaped: {
        fill: { color: 'var(--primary-color)' },
        track: { background: `alpha(${FRAME_COLOR.inactive}, 0.2)` },
        ...(!holdsName && { text_bands: { left: { size: 60 } } }),
      },
    },
  };
}

const PILLS = {
  margin: { top: 5, left: 5 },
  segments: {
    size: { width: 10 },
    shape: { radius: 0 },
    gradient: { start: 'var(--lcards-green-medium)', end: 'var(--lcards-orange-dark)' },
  },
};
const PICARD_GAUGE = {
  indicator: { size: { width: 52, height: 20 } },
  marker_indicator: { offset: { x: 20, y: 0 }, border: { enabled: true } },
};

/** What the original LCARdS draws where a slider's config says nothing. */
export function originalDefaults(config: Dict): Dict | undefined {
  const preset = typeof config.preset === 'string' ? config.preset : '';
  if (config.component === 'ring' || preset.endsWith('ring')) return undefined;
  const layers = [
    forAnySlider(config),
    preset && forAnyPreset(),
    preset.startsWith('pills') && { style: { track: PILLS } },
    preset.includes('gauge') && { style: { range: { opacity: 0.3 } } },
    preset.startsWith('gauge-left') && {
      style: { gauge: { marker_indicator: { offset: { y: 20 } } } },
    },
    preset.endsWith('rounded') && {
      style: { border: { radius: { top_left: 0, top_right: 12, bottom_right: 12 } } },
    },
    preset.startsWith('shaped') && forShaped(config),
    preset.startsWith('picard') && { style: { gauge: PICARD_GAUGE } },
  ];
  return layers.reduce<Dict>((below, layer) => (layer ? merge(below, layer) : below), {});
}
