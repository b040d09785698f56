import { merge } from '../../config/merge.js';
import { lazy } from '../../core/memo.js';
import { own, type Dict } from '../../core/objects.js';

export const PRESET_NAMES = [
  'pills',
  'gauge',
  'pills-left-border',
  'gauge-left-border',
  'pills-left-border-rounded',
  'gauge-left-border-rounded',
  'shaped-horizontal',
  'shaped-vertical',
  'picard-gauge-vertical',
  'ring',
  'picard-ring',
  'base',
] as const;

const presets = lazy((): Record<string, Dict> => {
  const border = {
    top: { enabled: true, size: 10 },
    left: { enabled: true, size: 120 },
    radius: { top_left: 20 },
    inner_radius: 10,
  };
  const margin = { top: 5, left: 5 };
  const segments = { size: { width: 10, height: 10 }, shape: { radius: 2 } };
  const pills = { style: { border, track: { type: 'pills', margin, segments } } };
  const gauge = {
    style: {
      border,
      track: { type: 'gauge', margin },
      gauge: { layout: 'ruler', progress_bar: { align: 'start', height: 20 } },
    },
  };
  const rounded = { style: { border: { radius: { top_right: 12, bottom_right: 12 } } } };
  return {
    base: { show_name: false, show_state: false },
    'pills-left-border': pills,
    'gauge-left-border': gauge,
    'pills-left-border-rounded': merge(pills, rounded),
    'gauge-left-border-rounded': merge(gauge, rounded),
    'shaped-horizontal': {
      component: 'shaped',
      style: { shaped: { text_bands: { left: { size: 96 } } } },
    },
    'shaped-vertical': { component: 'shaped', style: { track: { orientation: 'vertical' } } },
    'picard-gauge-vertical': {
      component: 'picard',
      style: {
        track: { type: 'gauge', orientation: 'vertical' },
        gauge: { layout: 'ruler', indicator: { type: 'round', size: { width: 30, height: 12 } } },
      },
    },
    ring: { component: 'ring' },
    'picard-ring': {
      component: 'ring',
      style: { ring: { start_angle: -165, end_angle: 165, thickness: '20%', cap: 'flat' } },
    },
  };
});

/** `pills` and `gauge` have none: they only choose the kind of track. */
export const presetConfig = (name: string): Dict | undefined => own(presets(), name);
