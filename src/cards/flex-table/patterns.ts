import { t } from '../../i18n/index.js';

/** A regular expression from the config, or an error that quotes it as it was written. */
export function compileRegex(source: string, flags = '', written = source): RegExp {
  try {
    return new RegExp(source, flags);
  } catch (error) {
    const cause = (error as Error).message.split(': ').pop() ?? '';
    throw new Error(t('cards.table.bad_pattern', { pattern: written, reason: cause }));
  }
}

/**
 * People mix wildcards and regular expressions: `light.bed*`, `sensor.*_battery(_[0-9]+)?`.
 * A star is a wildcard, and after a dot, a group or a class it may also mean "any number of".
 * Between slashes, a pattern is a plain regular expression.
 */
export function compilePattern(pattern: string, extent: 'whole' | 'anywhere'): RegExp {
  const plain = /^\/(.+)\/$/.exec(pattern)?.[1];
  if (plain) return compileRegex(plain, 'i', pattern);
  const wildcard = pattern.replace(/\*+/g, '.*');
  // Checked alone, or a stray bracket could pair with those added below.
  compileRegex(wildcard, '', pattern);
  const repeating = pattern.replace(/(\\.|[.)\]])?\*+/g, (_, atom?: string) => `${atom ?? '.'}*`);
  const first = extent === 'whole' ? `^(?:${wildcard})$` : wildcard;
  return compileRegex(`${first}|^(?:${repeating})$`, 'i', pattern);
}
