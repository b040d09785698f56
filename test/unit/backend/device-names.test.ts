import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  nameFromUrls,
  nameFromUserAgent,
  randomUuid,
  uuidFromText,
} from '../../../src/backend/device-names.js';

const UUID = /^[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/;
const SEEDED = { seed: 1701, numRuns: 200 };
const WEBKIT = 'AppleWebKit/537.36 (KHTML, like Gecko)';

describe('a first name', () => {
  it.each([
    ['Chrome-Android', `Mozilla/5.0 (Linux; Android 9; wv) ${WEBKIT} Chrome/90.0 Safari/537.36`],
    ['Chrome-Windows', `Mozilla/5.0 (Windows NT 10.0) ${WEBKIT} Chrome/120.0 Safari/537.36`],
    ['Edge-Windows', `Mozilla/5.0 (Windows NT 10.0) ${WEBKIT} Chrome/120.0 Safari/537.36 Edg/120`],
    [
      'Safari-iPhone',
      `Mozilla/5.0 (iPhone; CPU iPhone OS 15_4 like Mac OS X) ${WEBKIT} Safari/604`,
    ],
    ['Chrome-iPad', `Mozilla/5.0 (iPad; CPU OS 17_1 like Mac OS X) ${WEBKIT} CriOS/120 Safari/604`],
    ['Firefox-Linux', 'Mozilla/5.0 (X11; Linux x86_64; rv:128.0) Gecko/20100101 Firefox/128.0'],
    [
      'Silk-Android',
      `Mozilla/5.0 (Linux; Android 9) ${WEBKIT} Silk/112 like Chrome/112 Safari/537`,
    ],
    ['Browser-Unknown', ''],
  ])('is %s', (name, userAgent) => expect(nameFromUserAgent(userAgent)).toBe(name));
});

describe('a name in the address', () => {
  it('is taken from the first address that has one', () => {
    const urls = [undefined, 'http://ha/0', 'http://ha/?a=1&lcards_device=Kitchen+Tablet#top'];
    expect(nameFromUrls(urls)).toBe('Kitchen Tablet');
    expect(
      nameFromUrls(['http://ha/?lcards_device=+', 'http://ha/#?lcards_device=x']),
    ).toBeUndefined();
  });

  it('is one the companion accepts, or none', () => {
    fc.assert(
      fc.property(fc.string({ unit: 'grapheme', maxLength: 90, size: 'max' }), (text) => {
        const name = nameFromUrls([`http://ha/?lcards_device=${encodeURIComponent(text)}`]) ?? '';
        expect(text.trim().startsWith(name)).toBe(true);
        expect(name === '').toBe(text.trim() === '');
        expect([...name].length).toBeLessThanOrEqual(64);
      }),
      SEEDED,
    );
  });
});

describe('ids', () => {
  it('are version 4 UUIDs that differ', () => {
    const ids = new Set(Array.from({ length: 100 }, randomUuid));
    expect(ids.size).toBe(100);
    for (const id of ids) expect(id).toMatch(UUID);
  });

  it('from text are the same for the same text only', () => {
    fc.assert(
      fc.property(fc.string(), fc.string(), (a, b) => {
        expect(uuidFromText(a)).toMatch(UUID);
        expect(uuidFromText(a) === uuidFromText(b)).toBe(a === b);
      }),
      SEEDED,
    );
  });

  it('from text never change, since automations hold them', () => {
    expect(uuidFromText('user Hall')).toMatchInlineSnapshot(
      `"9d53eb20-dd8a-477c-a83c-fc17213e5bc9"`,
    );
  });
});
