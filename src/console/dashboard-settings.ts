// What the console puts under `lcards:`.
import { merge } from '../config/merge.js';
import { isDict, toList, type Dict } from '../core/objects.js';
import type { ConsoleOptions } from './options.js';
import { consoleTemplates } from './templates.js';

const DANGERS = ['smoke', 'carbon_monoxide', 'gas', 'moisture'];

/** Patterns, and not the entities of today, so that a new sensor is covered even after "Take control". */
function alertSources(exclude: string[] | undefined): Dict[] {
  const sources = [
    { entity: 'binary_sensor.*', device_class: DANGERS },
    { entity: 'alarm_control_panel.*', state: 'triggered' },
    { entity: ['alert.*', 'alert2.*'] },
  ];
  return exclude?.length ? sources.map((source) => ({ ...source, exclude })) : sources;
}

/** Stored options and sources of the overlay add to the console's. They never replace its alarms. */
function overlayOf({ alerts, alerts_exclude: exclude }: ConsoleOptions, stored: unknown): unknown {
  if (alerts === false || stored === false) return stored;
  const own = isDict(stored) ? stored : {};
  return { ...own, sources: [...toList(own.sources), ...alertSources(exclude)] };
}

/** `stored` is what stands under `lcards:` beside the strategy. The strategy's own options win. */
export function consoleSettings(options: ConsoleOptions, stored: Dict = {}): Dict {
  const settings = {
    ...stored,
    // The console's cards are written for our defaults, and the original's would hide their texts.
    defaults: undefined,
    palette: options.palette ?? stored.palette,
    wall: merge(stored.wall, options.wall),
    alert_overlay: overlayOf(options, stored.alert_overlay),
    templates: { ...consoleTemplates(), ...(isDict(stored.templates) && stored.templates) },
  };
  return Object.fromEntries(Object.entries(settings).filter(([, value]) => value !== undefined));
}
