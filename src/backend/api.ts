import { latestHass } from '../hass/latest.js';
import { deviceIdentityManager } from './device-identity.js';
import { integrationService } from './integration.js';
import { linkToCompanion } from './link.js';
import { scopedSettingsService } from './scoped-settings.js';

/** What the backend adds to `window.lcards`. */
export const backendApi = {
  core: { integrationService, deviceIdentityManager, scopedSettingsService },
  targeting: {
    getMyIds: (): { deviceId: string; userId: string | null } => ({
      deviceId: deviceIdentityManager.deviceId,
      userId: latestHass.value?.user?.id ?? null,
    }),
  },
};

/** Runs once for the page, when HA's app is there. */
export const startBackend = linkToCompanion;
