import { IntlMessageFormat } from 'intl-messageformat';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { english } from '../../../src/i18n/en/index.js';
import { formatAgo, formatList, setLocale, t } from '../../../src/i18n/index.js';
import { languages } from '../../../src/i18n/languages.js';

afterEach(() => {
  ['xx', 'xx-YY'].forEach((code) => languages.delete(code));
  setLocale({ language: 'en' });
});

describe('the lookup', () => {
  it('has English messages that all parse', () => {
    for (const [key, message] of Object.entries(english)) {
      expect(
        () => new IntlMessageFormat(message.en ?? message, 'en', undefined, { ignoreTag: true }),
        key,
      ).not.toThrow();
    }
  });

  it("prefers HA's own words, and falls back while HA has not loaded them", () => {
    setLocale({
      language: 'de',
      localize: (key) => (key === 'ui.common.remove' ? 'Entfernen' : ''),
    });
    expect(t('common.remove')).toBe('Entfernen');
    setLocale({ language: 'en', localize: () => '' });
    expect(t('common.remove')).toBe('Remove');
  });

  it('reads a language only when it is used, and falls back to its parent and to English', () => {
    const parent = vi.fn(() => ({ 'common.remove': 'parent', 'picker.gap.name': 'parent' }));
    languages.set('xx', parent).set('xx-YY', () => ({ 'common.remove': 'own' }));
    t('common.remove');
    expect(parent).not.toHaveBeenCalled();
    setLocale({ language: 'xx-YY' });
    expect(
      ['common.remove', 'picker.gap.name', 'common.connection_lost'].map((key) => t(key)),
    ).toEqual(['own', 'parent', 'Connection lost']);
    expect(parent).toHaveBeenCalledOnce();
  });

  it('has plurals, keeps values as text, and survives a broken translation', () => {
    languages.set('xx', () => ({
      'common.remove': '{count, plural, one {# {name}} other {# times {name}}}',
      'common.connection_lost': '{unclosed',
    }));
    setLocale({ language: 'xx' });
    expect(t('common.remove', { count: 1, name: '<b>{count}' })).toBe('1 <b>{count}');
    expect(t('common.remove', { count: 2, name: 'a' })).toBe('2 times a');
    expect(t('common.connection_lost', {})).toBe('Connection lost');
  });
});

it('writes lists and times in the language', () => {
  expect(formatList(['a', 'b', 'c'], 'or')).toBe('a, b, or c');
  setLocale({ language: 'de' });
  expect(formatList(['a', 'b', 'c'])).toBe('a, b und c');
  expect([5, 119, 120, 2880].map((minutes) => formatAgo(minutes * 60_000))).toEqual([
    'vor 5 Minuten',
    'vor 119 Minuten',
    'vor 2 Stunden',
    'vor 2 Tagen',
  ]);
});
