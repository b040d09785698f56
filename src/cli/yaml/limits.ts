import { MAX_DEPTH } from '../../config/limits.js';

export const MAX_FILE_BYTES = 5_000_000;
/** For a file with all that it includes, and again once its aliases are written out. */
export const MAX_CHARACTERS = 20_000_000;
export const MAX_VALUES = 1_000_000;
export const MAX_INCLUDE_DEPTH = 32;

export const megabytes = (bytes: number): string => `${bytes / 1_000_000} MB`;

export const TOO_DEEP = `This is nested more than ${MAX_DEPTH} levels deep.`;
export const TOO_MANY = `With its aliases and includes written out, this has more than ${MAX_VALUES.toLocaleString('en')} values.`;
export const TOO_LONG = `With its aliases and includes written out, this is over ${megabytes(MAX_CHARACTERS)}.`;

interface Size {
  values: number;
  characters: number;
  depth: number;
}

const ENDLESS: Size = { values: 1, characters: 0, depth: Infinity };

/** Which limit a value is past, if any. A shared part is measured once, however often it is used. */
export function excessOf(root: unknown): string | undefined {
  const sizes = new Map<object, Size>();
  const measure = (value: unknown, level: number): Size => {
    if (typeof value !== 'object' || value === null) {
      return { values: 1, characters: typeof value === 'string' ? value.length : 0, depth: 0 };
    }
    const known = sizes.get(value);
    if (known || level > MAX_DEPTH) return known ?? ENDLESS;
    // Stands while the members are measured, so a map that holds itself is endless.
    sizes.set(value, ENDLESS);
    const size = { values: 1, characters: 0, depth: 1 };
    for (const [key, member] of Object.entries(value)) {
      const { values, characters, depth } = measure(member, level + 1);
      size.values += values;
      size.characters += characters + key.length;
      size.depth = Math.max(size.depth, depth + 1);
    }
    sizes.set(value, size);
    return size;
  };
  const { values, characters, depth } = measure(root, 1);
  if (depth > MAX_DEPTH) return TOO_DEEP;
  if (values > MAX_VALUES) return TOO_MANY;
  return characters > MAX_CHARACTERS ? TOO_LONG : undefined;
}
