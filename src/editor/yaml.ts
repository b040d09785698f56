import { DEFAULT_SCHEMA, dump, load, YAMLException, type Schema } from 'js-yaml';
import { checkLimits } from '../config/limits.js';
import { DATE, DATE_TIME, haSchema, scalarType } from '../config/yaml-scalars.js';
import { lazy } from '../core/memo.js';
import { t } from '../i18n/index.js';

const TRUE = /^(y|Y|yes|Yes|YES|true|True|TRUE|on|On|ON)$/;
const FALSE = /^(n|N|no|No|NO|false|False|FALSE|off|Off|OFF)$/;

/** YAML 1.1 as HA's editor reads it. Unlike HA's server, it takes `y` and `n` for booleans. */
const yaml11Schema = lazy(() =>
  haSchema().extend({
    implicit: [
      scalarType('bool', [TRUE, FALSE], { construct: (text: string) => TRUE.test(text) }),
      scalarType('timestamp', [DATE, DATE_TIME], { construct: (text: string) => load(text) }),
    ],
  }),
);

/** HA's editor read YAML 1.2 (`on` is text) until 2026.7, and reads 1.1 (`on` is true) since. */
function schemaFor(haVersion: string): Schema {
  const [year = 0, month = 0] = haVersion.split('.').map(Number);
  return year * 100 + month < 202607 ? DEFAULT_SCHEMA : yaml11Schema();
}

/** A value as HA would store it, which is as JSON. Throws if it is too deep or too large. */
export function asStored(value: unknown): unknown {
  checkLimits(value);
  return JSON.parse(JSON.stringify(value ?? null));
}

/** Reads YAML as the editor of that HA release does. Throws an error that names the line. */
export function parseYaml(text: string, haVersion: string): unknown {
  try {
    return asStored(load(text, { schema: schemaFor(haVersion) }));
  } catch (error) {
    if (!(error instanceof YAMLException)) throw error;
    const { reason, mark } = error;
    if (!mark) throw new Error(t('editor.yaml_error', { reason }));
    const position = { line: mark.line + 1, column: mark.column + 1 };
    throw new Error(t('editor.yaml_error_at', { reason, ...position }));
  }
}

/** Writes a config as HA's editor does. Text that YAML 1.1 or 1.2 would misread is quoted. */
export function toYaml(value: unknown): string {
  if (value === undefined) return '';
  return dump(JSON.parse(JSON.stringify(value)), { quotingType: '"', noRefs: true });
}
