import {
  MESSAGE_HELPER,
  MODE_HELPER,
  TRANSITION_HELPER,
  TRANSITION_STYLES,
} from '../alerts/helpers.js';
import { errorMessage } from '../core/log.js';
import type { Dict } from '../core/objects.js';
import { ALERT_MODES } from '../hass/alert-mode.js';
import { domainOf, type HomeAssistant } from '../hass/types.js';
import { t } from '../i18n/index.js';

export interface Helper {
  entityId: string;
  /** HA makes the entity id from it. */
  name: string;
  purpose: string;
  /** No helper has `initial`, which would reset it at each restart. */
  settings: Dict;
}

export const HELPERS: readonly Helper[] = [
  {
    entityId: MODE_HELPER,
    name: 'LCARdS Alert Mode',
    get purpose() {
      return t('alerts.helpers.mode');
    },
    settings: { options: ALERT_MODES, icon: 'mdi:alarm-light' },
  },
  {
    entityId: MESSAGE_HELPER,
    name: 'LCARdS Alert Message',
    get purpose() {
      return t('alerts.helpers.message');
    },
    settings: { max: 255, icon: 'mdi:message-alert' },
  },
  {
    entityId: TRANSITION_HELPER,
    name: 'LCARdS Alert Transition Style',
    get purpose() {
      return t('alerts.helpers.transition');
    },
    settings: { options: TRANSITION_STYLES, icon: 'mdi:transition' },
  },
];

/** The helpers that HA lacks. A `restored` state is what a deleted YAML helper leaves behind. */
export const missingHelpers = ({ states }: Pick<HomeAssistant, 'states'>): Helper[] =>
  HELPERS.filter(({ entityId }) => !states[entityId] || states[entityId].attributes.restored);

async function create(hass: HomeAssistant, { entityId, name, settings }: Helper): Promise<void> {
  const domain = domainOf(entityId);
  const stored = await hass.callWS<{ id: string }[]>({ type: `${domain}/list` });
  // A second helper of this name would get `_2` added to its id, and be of no use.
  if (stored.some(({ id }) => `${domain}.${id}` === entityId)) {
    throw new Error(t('alerts.helpers.exists'));
  }
  await hass.callWS({ type: `${domain}/create`, name, ...settings });
}

async function createAll(hass: HomeAssistant): Promise<void> {
  if (!hass.user?.is_admin) throw new Error(t('alerts.helpers.admin_only'));
  const failures: string[] = [];
  for (const helper of missingHelpers(hass)) {
    await create(hass, helper).catch((error: unknown) =>
      failures.push(
        t('alerts.helpers.not_created', { helper: helper.entityId, reason: errorMessage(error) }),
      ),
    );
  }
  if (failures.length) throw new Error(failures.join(' '));
}

let creating: Promise<void> | undefined;

/** Creates all it can, and rejects with a sentence for each that it could not. */
export const createMissingHelpers = (hass: HomeAssistant): Promise<void> =>
  (creating ??= createAll(hass).finally(() => (creating = undefined)));
