import { MODE_HELPER } from '../../alerts/helpers.js';
import type { ButtonConfig, SourceConfig } from '../../alerts/sources/fields.js';
import { isPattern } from '../../alerts/sources/matching.js';
import { toList, type Dict } from '../../core/objects.js';
import type { Reads } from '../../hass/reads.js';
import { t } from '../../i18n/index.js';
import { asksForReply } from './buttons.js';
import { sourceFaults } from './faults.js';
import type { ConditionConfig, OverlayConfig } from './schema.js';

/** The parameters that each preset of a layer reads. */
const PARAMETERS: Record<string, string[]> = {
  blur: ['amount'],
  grayscale: ['amount'],
  saturate: ['amount'],
  contrast: ['amount'],
  static: ['opacity', 'scale', 'color', 'tintStrength'],
  pixelate: ['opacity', 'pixelSize', 'variance', 'baseLight'],
  glitch: ['opacity', 'intensity', 'maxShift', 'bandHeight', 'fps'],
  scanlines: ['opacity', 'lineHeight', 'scroll', 'color'],
};

const needs = (option: string, other: string): string =>
  t('alerts.advice.needs', { option, other });
const yieldsTo = (option: string, other: string): string =>
  t('alerts.advice.yields_to', { option, other });

function idleInLayers({ layers }: ConditionConfig): string[] {
  return Object.values<Dict | null | undefined>(layers ?? {}).flatMap((slot) => {
    const { preset, ...given } = slot ?? {};
    const read = PARAMETERS[String(preset)];
    const idle = read ? Object.keys(given).filter((key) => !read.includes(key)) : [];
    return idle.map((key) => yieldsTo(key, `preset: ${String(preset)}`));
  });
}

const idleInButton = (button: ButtonConfig): string[] =>
  (['textInputButtonTitle', 'textInputPlaceholder'] as const)
    .filter((key) => button[key] && !asksForReply(button))
    .map((key) => needs(key, 'behavior: textInput'));

function idleInSource(source: SourceConfig, all: SourceConfig[], reads: Reads): unknown[] {
  const isUnknown = (name: string): boolean =>
    !isPattern(name) && !all.some(({ id }) => id === name) && !reads.state(name);
  return [
    source.device_class && !toList(source.entity).some(isPattern) && t('alerts.advice.no_pattern'),
    ...toList(source.supersedes)
      .filter(isUnknown)
      .map((name) => t('alerts.advice.supersedes_nothing', { name })),
  ];
}

/** The options that do nothing where they stand. */
function idleOptions(config: OverlayConfig, reads: Reads): unknown[] {
  const { sources = [], dismiss_mode: mode } = config;
  const looks: ConditionConfig[] = [config, ...Object.values(config.conditions ?? {})];
  const hasTimer = looks.some((look) => look.auto_dismiss_seconds);
  const isAuto = mode.startsWith('auto');
  return [
    isAuto && !hasTimer && t('alerts.advice.no_timer', { mode }),
    hasTimer && !isAuto && yieldsTo('auto_dismiss_seconds', `dismiss_mode: ${mode}`),
    config.min_priority && !sources.length && needs('min_priority', 'sources'),
    config.backdrop && config.layers !== undefined && yieldsTo('backdrop', 'layers'),
    ...looks.map(
      (look) => look.content && look.alert_button && yieldsTo('alert_button', 'content'),
    ),
    ...looks.flatMap(idleInLayers),
    ...sources.flatMap((source) => idleInSource(source, sources, reads)),
    ...[...sources, ...looks].flatMap(({ actions }) => toList(actions).flatMap(idleInButton)),
  ];
}

/** What would keep this overlay from doing what its config asks. */
export function adviceFor(config: OverlayConfig, reads: Reads): string[] {
  const lines = [
    ...sourceFaults(config.sources ?? [], reads).map(({ text }) => text),
    !reads.state(MODE_HELPER) && t('alerts.advice.no_mode_helper', { helper: MODE_HELPER }),
    ...idleOptions(config, reads),
  ];
  return [...new Set(lines)].filter((line): line is string => !!line);
}
