import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { minify as minifyCode } from '@swc/core';
import { minifySync } from 'oxc-minify';
import type { Plugin } from 'rollup';
import type { Dependency } from 'rollup-plugin-license';
import subsetFont from 'subset-font';
import { inProject } from '../lib/paths.js';
import { VERSION } from './quick.js';
import { trimLibrary } from './trim.js';

export const GZIP_BUDGET = 200_000;

export const gzipSize = (code: string | Buffer): number => gzipSync(code, { level: 9 }).length;
export const kilobytes = (bytes: number): string => `${(bytes / 1000).toFixed(1)} kB`;

const characters = (first: number, last: number): string =>
  String.fromCodePoint(...Array.from({ length: last - first + 1 }, (_, at) => first + at));
/** Latin-1 and common punctuation. Any other character comes from the next font in the list. */
const FONT_CHARACTERS = `${characters(0x20, 0x7e)}${characters(0xa0, 0xff)}Œœ‘’“”„–—−…•€`;

export const inlineFonts = (): Plugin => ({
  name: 'inline-fonts',
  async load(id) {
    if (!id.endsWith('.woff2')) return null;
    const options = {
      targetFormat: 'woff2',
      noHinting: true,
      keepFeatures: ['kern', 'tnum'],
    } as const;
    const font = await subsetFont(readFileSync(id), FONT_CHARACTERS, options);
    return `export default 'data:font/woff2;base64,${font.toString('base64')}';`;
  },
});

export const trimLibraries = (): Plugin => ({
  name: 'trim-libraries',
  transform(code, id) {
    const trimmed = trimLibrary(id, code);
    return trimmed && { code: trimmed.toString(), map: trimmed.generateMap({ hires: 'boundary' }) };
  },
});

export const minify = (): Plugin => ({
  name: 'minify',
  renderChunk: (code, _, { sourcemap }) =>
    minifyCode(code, {
      module: true,
      ecma: 2020,
      compress: { passes: 3, const_to_let: true, global_defs: { __LCARDS_VERSION__: VERSION } },
      format: { comments: false },
      sourceMap: !!sourcemap,
    }),
});

/** What a second minifier finds after the first is worth 0.7 kB, and takes under a second. */
export const minifyAgain = (): Plugin => ({
  name: 'minify-again',
  renderChunk(source, { fileName }, { sourcemap }) {
    const options = { module: true, compress: { target: 'es2021' }, sourcemap: !!sourcemap };
    const { code, map, errors } = minifySync(fileName, source, options);
    if (errors[0]) this.error(errors[0].message);
    return { code, map: map && JSON.stringify(map) };
  },
});

/** Fails the build, before anything is written, if the bundle is too heavy. */
export const sizeBudget = (): Plugin => ({
  name: 'size-budget',
  generateBundle(_, bundle) {
    for (const file of Object.values(bundle)) {
      if (file.type !== 'chunk') continue;
      const size = gzipSize(file.code);
      const report = `${file.fileName} is ${kilobytes(size)} gzipped, of ${kilobytes(GZIP_BUDGET)}`;
      if (size > GZIP_BUDGET) this.error(`${report}. "npm run size" shows where the weight is.`);
      this.info(report);
    }
  },
});

/** These ask for a pointer to their text, where the others ask for a copy of it. */
const LICENCE_LINKS: Record<string, string> = {
  'Apache-2.0': 'https://www.apache.org/licenses/LICENSE-2.0',
};

function notice({ name, version, license, licenseText, author }: Dependency): string {
  const link = Object.entries(LICENCE_LINKS).find(([id]) => license?.includes(id));
  const text = link ? `Copyright ${author?.name}. ${link.join(': ')}` : licenseText;
  if (!text) throw new Error(`${name} is bundled, but has no licence text`);
  return `${name} ${version}\n${text.replace(/\s+/g, ' ').trim()}`;
}

/** The bundle is installed alone, so it carries the licences of all that is in it. */
export function licenceBanner(dependencies: Dependency[]): string {
  const own = readFileSync(inProject('LICENSE'), 'utf8').replace(/\s+/g, ' ').trim();
  return [`LCARdS ${VERSION}\n${own}`, ...dependencies.map(notice)].join('\n\n');
}
