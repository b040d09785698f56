import { afterEach, expect, it, vi } from 'vitest';
import { shownFrame } from '../../../src/cards/frame/size.js';
import { currentSpace, keptCurrent, storedSettings } from '../../../src/console/refresh.js';
import { dashboardSettings } from '../../../src/hass/dashboard-settings.js';

afterEach(() => vi.useRealTimers());

it('refreshes once when a view that HA has kept was laid out for another size', () => {
  vi.useFakeTimers();
  const hass = { panelUrl: 'console', dockedSidebar: 'docked' };
  const element = new EventTarget();
  const refresh = vi.fn();
  element.addEventListener('config-refresh', refresh);
  const openView = (size) => {
    shownFrame.set({ size, element });
    currentSpace(hass, false);
    vi.runAllTimers();
  };
  dashboardSettings.set({ ...dashboardSettings.value, path: 'console', stored: {} });
  storedSettings(hass);
  keptCurrent('dashboard', hass, () => ({}));

  openView({ width: 800, height: 1224 });
  expect(refresh).not.toHaveBeenCalled();
  // The tablet is turned, and another view opened before the console has answered.
  openView({ width: 1280, height: 744 });
  openView({ width: 1280, height: 744 });
  expect(refresh).toHaveBeenCalledOnce();
});
