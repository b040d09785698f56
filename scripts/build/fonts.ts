import { readFileSync } from 'node:fs';
import subsetFont from 'subset-font';

const characters = (first: number, last: number): string =>
  String.fromCodePoint(...Array.from({ length: last - first + 1 }, (_, at) => first + at));

/** What is kept of a font. Any other character comes from the next font in the list. */
const FONT_CHARACTERS = [
  characters(0x20, 0x7e),
  characters(0xa0, 0x24f),
  characters(0x400, 0x4ff),
  'ẞ‘’“”„–—−…•€№',
].join('');

/** As shares of the font size. With these, capitals sit in the middle of their line. */
const ASCENT = 1;
const DESCENT = 0.14;

/**
 * The fonts' own metrics set capitals low in their line, so a bar label would lose its feet. CSS has
 * `ascent-override` for this, but Safari lacks it. The offsets are those of the OpenType tables.
 */
function centreCapitals(font: Buffer): void {
  const table = (tag: string): number => {
    for (let record = 12; record < 12 + font.readUInt16BE(4) * 16; record += 16)
      if (font.toString('latin1', record, record + 4) === tag) return font.readUInt32BE(record + 8);
    throw new Error(`The font has no ${tag} table`);
  };
  const unitsPerEm = font.readUInt16BE(table('head') + 18);
  // Each table has the ascent, the descent and the line gap in a row.
  for (const start of [table('hhea') + 4, table('OS/2') + 68])
    [ASCENT, -DESCENT, 0].forEach((share, at) =>
      font.writeInt16BE(Math.round(share * unitsPerEm), start + at * 2),
    );
}

async function inlined(path: string): Promise<string> {
  const options = { noHinting: true, keepFeatures: ['kern', 'tnum'] };
  const subset = (font: Buffer, targetFormat: 'sfnt' | 'woff2'): Promise<Buffer> =>
    subsetFont(font, FONT_CHARACTERS, { ...options, targetFormat });
  const plain = await subset(readFileSync(path), 'sfnt');
  centreCapitals(plain);
  const packed = await subset(plain, 'woff2');
  return `export default 'data:font/woff2;base64,${packed.toString('base64')}';`;
}

const modules = new Map<string, Promise<string>>();

/** The source of a module that exports a font file as a data URL. */
export function fontModule(path: string): Promise<string> {
  const module = modules.get(path) ?? inlined(path);
  modules.set(path, module);
  return module;
}
