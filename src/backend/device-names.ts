export const MAX_NAME_LENGTH = 64;

type Patterns = [name: string, pattern: RegExp][];

// The first match wins: most browsers also claim to be the ones after them.
const BROWSERS: Patterns = [
  ['Edge', /Edg(e|A|iOS)?\//],
  ['Opera', /OPR\//],
  ['Samsung', /SamsungBrowser/],
  ['Silk', /Silk\//],
  ['Firefox', /Firefox|FxiOS/],
  ['Chrome', /Chrom(e|ium)|CriOS/],
  ['Safari', /Safari|AppleWebKit/],
];
const SYSTEMS: Patterns = [
  ['iPhone', /iPhone/],
  ['iPad', /iPad/],
  ['Android', /Android/],
  ['Windows', /Windows/],
  ['ChromeOS', /CrOS/],
  ['Mac', /Macintosh/],
  ['Linux', /Linux/],
];

/** A first name for a device, such as `Chrome-Android`. */
export function nameFromUserAgent(userAgent: string): string {
  const find = (patterns: Patterns): string | undefined =>
    patterns.find(([, pattern]) => pattern.test(userAgent))?.[0];
  return `${find(BROWSERS) ?? 'Browser'}-${find(SYSTEMS) ?? 'Unknown'}`;
}

/** The `lcards_device` parameter of the first address that has one. */
export function nameFromUrls(urls: (string | undefined)[]): string | undefined {
  for (const url of urls) {
    const query = url?.split('#')[0]?.split('?').slice(1).join('?');
    const name = new URLSearchParams(query).get('lcards_device')?.trim();
    if (name) return [...name].slice(0, MAX_NAME_LENGTH).join('').trim();
  }
  return undefined;
}

/** A random UUID carries its version (4) in byte 6 and its variant in byte 8. */
function withUuidMarks(byte: number, index: number): number {
  if (index === 6) return (byte & 0x0f) | 0x40;
  if (index === 8) return (byte & 0x3f) | 0x80;
  return byte;
}

function formatUuid(bytes: Uint8Array): string {
  const hex = [...bytes].map(withUuidMarks).map((byte) => byte.toString(16).padStart(2, '0'));
  return hex.join('').replace(/(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
}

/** `crypto.randomUUID` exists only on https. */
export const randomUuid = (): string => formatUuid(crypto.getRandomValues(new Uint8Array(16)));

/** The same id for the same text: each byte is the top of a running FNV-1a hash. */
export function uuidFromText(text: string): string {
  let hash = 0x811c9dc5;
  return formatUuid(
    new Uint8Array(16).map((_, at) => {
      for (const letter of `${text}${at}`) {
        hash = Math.imul(hash ^ (letter.codePointAt(0) as number), 0x01000193);
      }
      return hash >>> 24;
    }),
  );
}
