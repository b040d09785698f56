// Shows where the bundle's weight is, by the source map of `npm run build:dev`.
import { readFileSync } from 'node:fs';
import { decodedMappings, TraceMap } from '@jridgewell/trace-mapping';
import { inProject } from '../lib/paths.js';
import { GZIP_LIMIT, gzipSize, kilobytes } from './plugins.js';

const UNMAPPED = 'licences';

function partOf(source: string): string {
  const dependency = /node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(source)?.[1];
  if (dependency) return /^@?lit/.test(dependency) ? 'lit' : dependency;
  return /src\/(cards\/[^/]+(?=\/)|templates\/jinja|[^/]+)/.exec(source)?.[0] ?? UNMAPPED;
}

const code = readFileSync(inProject('dist/lcards.js'), 'utf8');
const map = new TraceMap(readFileSync(inProject('dist/lcards.js.map'), 'utf8'));
const parts = new Map<string, string>();
const add = (part: string, text: string): unknown =>
  parts.set(part, (parts.get(part) ?? '') + text);

for (const [index, line] of code.split('\n').entries()) {
  const segments = decodedMappings(map)[index] ?? [];
  add(UNMAPPED, line.slice(0, segments[0]?.[0]));
  for (const [at, [column, source]] of segments.entries()) {
    const text = line.slice(column, segments[at + 1]?.[0]);
    add(text.includes(';base64,') ? 'font' : partOf(map.sources[source ?? -1] ?? ''), text);
  }
}

// Parts compress better together than alone, so their sizes are scaled to add up to the whole.
const alone = [...parts].map(([part, text]) => ({ part, raw: text.length, gzip: gzipSize(text) }));
const total = gzipSize(code);
const scale = total / alone.reduce((sum, { gzip }) => sum + gzip, 0);
const row = (name: string, ...cells: string[]): void =>
  console.log(name.padEnd(30) + cells.map((cell) => cell.padStart(11)).join(''));

row('', 'minified', 'gzipped');
for (const { part, raw, gzip } of alone.sort((a, b) => b.gzip - a.gzip)) {
  row(part, kilobytes(raw), kilobytes(gzip * scale));
}
row(`All (limit ${kilobytes(GZIP_LIMIT)})`, kilobytes(code.length), kilobytes(total));
