import { dump } from 'js-yaml';
import { haSchema, scalarType } from '../../config/yaml-scalars.js';

/** Also quotes text that only YAML 1.2 takes for a number, so that editors agree with HA. */
const SCHEMA = haSchema().extend({
  implicit: [scalarType('number', [/^[-+]?(0o[0-7]+|(\.\d+|\d+(\.\d*)?)([eE][-+]?\d+)?)$/])],
});

/** YAML that reads back as exactly `value`. */
export const writeYaml = (value: unknown): string =>
  dump(value, { schema: SCHEMA, lineWidth: -1, noRefs: true, noCompatMode: true });
