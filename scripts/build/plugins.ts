import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { transform } from 'esbuild';
import type { Plugin } from 'rollup';
import type { Dependency } from 'rollup-plugin-license';
import { inProject } from '../lib/paths.js';
import { fontModule } from './fonts.js';
import { QUICK_OPTIONS, VERSION } from './quick.js';

/** Far above the bundle's size: it is there to catch a heavy dependency. */
export const GZIP_LIMIT = 500_000;

export const gzipSize = (code: string | Buffer): number => gzipSync(code, { level: 9 }).length;
export const kilobytes = (bytes: number): string => `${(bytes / 1000).toFixed(1)} kB`;

export const inlineFonts = (): Plugin => ({
  name: 'inline-fonts',
  load: (id) => (id.endsWith('.woff2') ? fontModule(id) : null),
});

export const minify = (): Plugin => ({
  name: 'minify',
  async renderChunk(source, _, { sourcemap }) {
    const { format, target, define } = QUICK_OPTIONS;
    const { code, map } = await transform(source, {
      format,
      target,
      define,
      minify: true,
      // The banner has every licence.
      legalComments: 'none',
      sourcemap: !!sourcemap,
    });
    return { code, map: map || null };
  },
});

/** Fails the build, before anything is written, if the bundle is too heavy. */
export const sizeLimit = (): Plugin => ({
  name: 'size-limit',
  generateBundle(_, bundle) {
    for (const file of Object.values(bundle)) {
      if (file.type !== 'chunk') continue;
      const size = gzipSize(file.code);
      const report = `${file.fileName} is ${kilobytes(size)} gzipped, of ${kilobytes(GZIP_LIMIT)}`;
      if (size > GZIP_LIMIT) this.error(`${report}. "npm run size" shows where the weight is.`);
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
