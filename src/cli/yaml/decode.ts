import { readFileSync, statSync } from 'node:fs';
import { shownPath } from '../findings.js';
import { MAX_FILE_BYTES, megabytes } from './limits.js';
import { Source, SourceError } from './source.js';

type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'utf-32';

/** By the byte-order mark or, as YAML prescribes, by the zero bytes of the first character. */
function encodingOf(bytes: Buffer): Encoding {
  const start = bytes.toString('hex', 0, 4);
  if (/^(0000feff|fffe0000|000000..|..000000)$/.test(start)) return 'utf-32';
  if (/^(fffe|..00)/.test(start)) return 'utf-16le';
  return /^(feff|00)/.test(start) ? 'utf-16be' : 'utf-8';
}

/** The text before the first bytes that are not valid. */
function validStart(bytes: Buffer, encoding: string): string {
  const lenient = new TextDecoder(encoding, { ignoreBOM: true }).decode(bytes);
  if (encoding !== 'utf-8') return lenient.split('\uFFFD', 1)[0] ?? '';
  const rewritten = Buffer.from(lenient);
  const length = bytes.findIndex((byte, at) => byte !== rewritten[at]);
  return bytes.toString('utf8', 0, length < 0 ? undefined : length).replace(/\uFFFD$/, '');
}

export interface Decoded {
  source: Source;
  encoding: Encoding;
}

function decode(file: string, bytes: Buffer): Decoded {
  const encoding = encodingOf(bytes);
  if (encoding === 'utf-32') {
    const message = 'This file is UTF-32, or not text at all. Save it as UTF-8.';
    throw new SourceError({ file, line: 1, column: 1 }, message);
  }
  try {
    const text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
    return { source: new Source(file, text), encoding };
  } catch {
    const start = new Source(file, validStart(bytes, encoding));
    const cause =
      encoding === 'utf-8'
        ? 'The file is probably in a legacy code page such as Windows-1252.'
        : 'The file is cut short, or is not text.';
    throw new SourceError(
      start.position(start.text.length),
      `This character is not valid ${encoding.toUpperCase()}. ${cause} Save it as UTF-8.`,
    );
  }
}

/** The one place where a user's file becomes text. */
export function readSource(path: string): Decoded {
  const stats = statSync(path);
  if (!stats.isFile()) throw new Error(`it is ${stats.isDirectory() ? 'a folder' : 'not a file'}`);
  if (stats.size > MAX_FILE_BYTES) throw new Error(`it is over ${megabytes(MAX_FILE_BYTES)}`);
  return decode(shownPath(path), readFileSync(path));
}
