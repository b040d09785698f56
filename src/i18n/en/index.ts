import { alerts } from './alerts.js';
import { cards } from './cards.js';
import { chart } from './chart.js';
import { common } from './common.js';
import { config } from './config.js';
import { consoleWords } from './console.js';
import { data } from './data.js';
import { dataGrid } from './data-grid.js';
import { editor } from './editor.js';
import { elbow } from './elbow.js';
import { look } from './look.js';
import { frame } from './frame.js';
import { panel } from './panel.js';
import { picker } from './picker.js';
import { settings } from './settings.js';
import { templates } from './templates.js';
import { validation } from './validation.js';

/** An ICU message, as in HA, or one with the key under which HA has the same words. */
export type Message = string | { ha: string; en: string };

export const english = {
  ...alerts,
  ...cards,
  ...chart,
  ...common,
  ...config,
  ...consoleWords,
  ...data,
  ...dataGrid,
  ...editor,
  ...elbow,
  ...look,
  ...frame,
  ...panel,
  ...picker,
  ...settings,
  ...templates,
  ...validation,
} satisfies Record<string, Message>;
