// Reads and saves the config of the dashboard on screen.
import type { ReactiveControllerHost } from 'lit';
import { errorMessage } from '../../core/log.js';
import { deepEqual, getPath, type Dict } from '../../core/objects.js';
import { toast } from '../../hass/events.js';
import { appElement } from '../../hass/latest.js';
import type { HomeAssistant } from '../../hass/types.js';
import { t } from '../../i18n/index.js';
import { applyEdit, type Edit } from './edits.js';

interface Lovelace {
  urlPath: string | null;
  editMode: boolean;
  rawConfig: Dict;
  saveConfig(config: Dict): Promise<void>;
}

/** HA's element for the dashboard on screen. */
export interface DashboardPanel extends HTMLElement, Partial<ReactiveControllerHost> {
  hass?: HomeAssistant;
  lovelace?: Lovelace;
  route?: { path: string };
}

export function shownPanel(): DashboardPanel | undefined {
  const main = appElement()?.shadowRoot?.querySelector('home-assistant-main');
  return main?.shadowRoot?.querySelector<DashboardPanel>('ha-panel-lovelace') ?? undefined;
}

export class DashboardStore {
  private readonly path: string;
  readonly isYaml: boolean;

  constructor(private readonly hass: HomeAssistant) {
    this.path = hass.panelUrl;
    this.isYaml = getPath(hass.panels, [this.path, 'config', 'mode']) === 'yaml';
  }

  private get lovelace(): Lovelace {
    const lovelace = shownPanel()?.lovelace;
    if (lovelace && (lovelace.urlPath ?? 'lovelace') === this.path) return lovelace;
    throw new Error(t('settings.not_on_screen'));
  }

  /** From the server: in edit mode, HA's own copy takes no notice of other tabs. */
  async read(): Promise<Dict> {
    const urlPath = this.path === 'lovelace' ? null : this.path;
    try {
      return await this.hass.callWS<Dict>({ type: 'lovelace/config', url_path: urlPath });
    } catch (error) {
      if (getPath(error, ['code']) !== 'config_not_found') throw error;
      // HA generates a dashboard that has never been saved. It must stay generated.
      return { strategy: { type: 'original-states' } };
    }
  }

  /** Through HA's panel, whose own copy would otherwise undo this at its next save. */
  save(config: Dict): Promise<void> {
    return this.lovelace.saveConfig(config);
  }
}

/** Edits that were saved while one of HA's dialogs was open, by that dialog's tag. */
const atRisk = new Map<string, Edit[]>();

async function restore(store: DashboardStore, edits: Edit[]): Promise<void> {
  const stored = await store.read();
  const config = edits.reduce((each, edit) => applyEdit(each, edit, 'config').config, stored);
  if (!deepEqual(config, stored)) await store.save(config);
}

/**
 * HA's dialogs for a new card and for a strategy save the config that they opened with, which
 * undoes the edit. It is laid on again when that dialog closes.
 */
export function keepThrough(dialog: string, store: DashboardStore, edit: Edit): void {
  const earlier = atRisk.get(dialog);
  if (earlier) return void earlier.push(edit);
  const edits = [edit];
  atRisk.set(dialog, edits);
  const onClosed = (event: Event): void => {
    if (getPath((event as CustomEvent).detail, ['dialog']) !== dialog) return;
    removeEventListener('dialog-closed', onClosed, true);
    atRisk.delete(dialog);
    restore(store, edits).catch((error) => {
      const app = appElement();
      if (app) toast(app, t('settings.not_restored', { reason: errorMessage(error) }));
    });
  };
  addEventListener('dialog-closed', onClosed, true);
}
