// Asks HA to generate the console again when the screen, the stored settings or the home have changed.
// Newer releases follow the registries by themselves, but 2025.4 does not.
import { shownFrame } from '../cards/frame/size.js';
import { lazy } from '../core/memo.js';
import { deepEqual, getPath, type Dict } from '../core/objects.js';
import { dashboardSettings } from '../hass/dashboard-settings.js';
import { fireEvent } from '../hass/events.js';
import { latestHass } from '../hass/latest.js';
import type { HomeAssistant } from '../hass/types.js';
import type { Space } from './layout/types.js';
import { guessSize, isMuchAlike, spaceIn } from './space.js';

/** A burst of changes is answered once. It is less than HA waits before it offers a refresh. */
const SETTLE_MS = 120;

type Generator = (hass: HomeAssistant) => Dict;

/** What the console on screen was made for. HA keeps views that were open before, so each one's space counts. */
const basis: { spaces: Space[]; stored?: Dict } = { spaces: [] };
const generated = new Map<'dashboard' | 'view', { generate: Generator; config: Dict }>();
let hasHomeChanged = false;
let timer: ReturnType<typeof setTimeout> | undefined;

const chosenScale = (): number | undefined =>
  Number(getPath(dashboardSettings.value.settings, ['frame', 'scale'])) || undefined;

const outlineOf = (hass: HomeAssistant | undefined): unknown[] =>
  hass
    ? [hass.entities, hass.devices, hass.areas, hass.floors, hass.config.state, hass.language]
    : [];

/** Most changes to a registry change nothing in the console, and must not disturb it. */
function wouldDiffer(): boolean {
  const hass = latestHass.value;
  if (!hasHomeChanged || hass?.config.state !== 'RUNNING') return false;
  hasHomeChanged = false;
  return [...generated.values()].some(({ generate, config }) => !deepEqual(generate(hass), config));
}

function refreshIfStale(): void {
  const { stored } = dashboardSettings.value;
  const frame = shownFrame.value;
  // Only a console has `stored`. After "Take control" the views stay as they are.
  if (!stored || !frame?.element || !basis.spaces.length) return;
  const space = spaceIn(frame.size, chosenScale());
  const isResized = basis.spaces.some((each) => !isMuchAlike(space, each));
  if (!isResized && deepEqual(stored, basis.stored) && !wouldDiffer()) return;
  basis.spaces = [space];
  fireEvent(frame.element, 'config-refresh');
}

const startWatching = lazy(() => {
  const check = (): void => {
    clearTimeout(timer);
    if (dashboardSettings.value.stored) timer = setTimeout(refreshIfStale, SETTLE_MS);
  };
  shownFrame.subscribe(check);
  dashboardSettings.subscribe(check);
  let outline = outlineOf(latestHass.value);
  latestHass.subscribe(() => {
    const before = outline;
    outline = outlineOf(latestHass.value);
    if (outline.every((part, at) => part === before[at])) return;
    hasHomeChanged = true;
    check();
  });
});

/** Generates the dashboard or its open view, and from then on keeps it current. */
export function keptCurrent(
  part: 'dashboard' | 'view',
  hass: HomeAssistant,
  generate: Generator,
): Dict {
  startWatching();
  const config = generate(hass);
  generated.set(part, { generate, config });
  return config;
}

/** The settings beside the strategy, which "Take control" would lose if they were not generated too. */
export function storedSettings({ panelUrl }: HomeAssistant): Dict {
  const { path, stored = {} } = dashboardSettings.value;
  return (basis.stored = path === panelUrl ? stored : {});
}

/** The space to lay a view out for. */
export function currentSpace({ dockedSidebar }: HomeAssistant, isFullScreen: boolean): Space {
  const frame = shownFrame.value;
  const size =
    frame?.size ??
    guessSize({ width: innerWidth, height: innerHeight }, dockedSidebar, isFullScreen);
  const space = spaceIn(size, chosenScale());
  if (!basis.spaces.some((each) => deepEqual(each, space))) basis.spaces.push(space);
  return space;
}
