// HA generates a dashboard again when a registry changes. This asks for it in the other cases.
import { shownFrame } from '../cards/frame/size.js';
import { lazy } from '../core/memo.js';
import { deepEqual, getPath, type Dict } from '../core/objects.js';
import { dashboardSettings } from '../hass/dashboard-settings.js';
import { fireEvent } from '../hass/events.js';
import type { HomeAssistant } from '../hass/types.js';
import type { Space } from './layout/types.js';
import { guessSize, isMuchAlike, spaceIn } from './space.js';

/** A window that is being dragged to a new size is laid out once, at the end. */
const SETTLE_MS = 200;

/** What the console on screen was made for. */
const basis: { space?: Space; stored?: Dict } = {};
let timer: ReturnType<typeof setTimeout> | undefined;

const chosenScale = (): number | undefined =>
  Number(getPath(dashboardSettings.value.settings, ['frame', 'scale'])) || undefined;

function refreshIfStale(): void {
  const { stored } = dashboardSettings.value;
  const frame = shownFrame.value;
  // Only a console has `stored`. After "Take control" the views stay as they are.
  if (!stored || !frame?.element || !basis.space) return;
  const isCurrent =
    isMuchAlike(spaceIn(frame.size, chosenScale()), basis.space) && deepEqual(stored, basis.stored);
  if (!isCurrent) fireEvent(frame.element, 'config-refresh');
}

const startWatching = lazy(() => {
  const check = (): void => {
    clearTimeout(timer);
    if (dashboardSettings.value.stored) timer = setTimeout(refreshIfStale, SETTLE_MS);
  };
  shownFrame.subscribe(check);
  dashboardSettings.subscribe(check);
});

/** The settings beside the strategy, which "Take control" would lose if they were not generated too. */
export function storedSettings({ panelUrl }: HomeAssistant): Dict {
  const { path, stored = {} } = dashboardSettings.value;
  return (basis.stored = path === panelUrl ? stored : {});
}

/** The space to lay a view out for. From now on, a frame of another size is laid out again. */
export function currentSpace({ dockedSidebar }: HomeAssistant, isFullScreen: boolean): Space {
  startWatching();
  const frame = shownFrame.value;
  const size =
    frame?.size ??
    guessSize({ width: innerWidth, height: innerHeight }, dockedSidebar, isFullScreen);
  return (basis.space = spaceIn(size, chosenScale()));
}
