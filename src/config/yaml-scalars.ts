import { FAILSAFE_SCHEMA, Type, type TypeConstructorOptions } from 'js-yaml';
import { lazy } from '../core/memo.js';

// HA reads YAML 1.1 and js-yaml reads 1.2. They differ on `on`, `010`, `22:30` and `1e3`.

const TRUE = /^(yes|Yes|YES|true|True|TRUE|on|On|ON)$/;
const FALSE = /^(no|No|NO|false|False|FALSE|off|Off|OFF)$/;
const INTEGER = /^[-+]?(0b[01_]+|0x[\da-fA-F_]+|0[0-7_]*|[1-9][\d_]*(:[0-5]?\d)*)$/;
const FLOAT =
  /^(([-+]?\d[\d_]*\.[\d_]*|\.\d[\d_]*)([eE][-+]\d+)?|[-+]?\d[\d_]*(:[0-5]?\d)+\.[\d_]*)$/;
const NOT_FINITE = /^([-+]?\.(inf|Inf|INF)|\.(nan|NaN|NAN))$/;
export const DATE = /^\d{4}-\d\d-\d\d$/;
export const DATE_TIME =
  /^\d{4}-\d\d?-\d\d?([Tt]|[ \t]+)\d\d?:\d\d:\d\d(\.\d*)?([ \t]*(Z|[-+]\d\d?(:\d\d)?))?$/;

function toNumber(written: string): number {
  const digits = written.replace(/^[-+]|_/g, '');
  const size = /^0[0-7]+$/.test(digits)
    ? parseInt(digits, 8)
    : digits.split(':').reduce((sum, part) => sum * 60 + Number(part), 0);
  return written.startsWith('-') && size ? -size : size;
}

export const scalarType = (
  name: string,
  patterns: RegExp[],
  options: TypeConstructorOptions = {},
): Type =>
  new Type(`tag:yaml.org,2002:${name}`, {
    kind: 'scalar',
    resolve: (written: string | null) => patterns.some((pattern) => pattern.test(written ?? '')),
    ...options,
  });

/** Plain scalars as HA reads them, and as they then reach the browser in JSON. */
export const haSchema = lazy(() =>
  FAILSAFE_SCHEMA.extend({
    implicit: [
      scalarType('null', [/^(~|null|Null|NULL|)$/], {
        construct: () => null,
        predicate: (value) => value === null,
        represent: () => 'null',
      }),
      scalarType('bool', [TRUE, FALSE], {
        construct: (written: string) => TRUE.test(written),
        predicate: (value) => typeof value === 'boolean',
        represent: String,
      }),
      scalarType('int', [INTEGER], { construct: toNumber }),
      scalarType('float', [FLOAT, INTEGER, NOT_FINITE], {
        construct: (written: string) => (NOT_FINITE.test(written) ? null : toNumber(written)),
        predicate: (value) => typeof value === 'number',
        // Without a point, `1e+21` would be read back as text.
        represent: (value) => String(value).replace(/^(-?\d+)e/, '$1.0e'),
      }),
      scalarType('timestamp', [DATE, DATE_TIME], {
        construct: (written: string) => written.replace(/t|[ \t]+/, 'T'),
      }),
      scalarType('merge', [/^<<$/]),
    ],
  }),
);
