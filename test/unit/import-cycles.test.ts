import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { expect, it } from 'vitest';
import { inProject } from '../../scripts/lib/paths.js';

/** The project's files that `text` imports. Unlike ESLint's rule, this counts type imports. */
const importsOf = (file: string, text: string): string[] =>
  ts
    .preProcessFile(text)
    .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
    .map(({ fileName }) => join(dirname(file), fileName.replace(/\.js$/, '.ts')));

function findCycles(sources: Map<string, string>): string[] {
  const cycles: string[] = [];
  const visited = new Set<string>();
  const visit = (file: string, trail: string[]): void => {
    if (trail.includes(file)) cycles.push([...trail.slice(trail.indexOf(file)), file].join(' > '));
    if (visited.has(file)) return;
    visited.add(file);
    for (const next of importsOf(file, sources.get(file) ?? '')) visit(next, [...trail, file]);
  };
  for (const file of sources.keys()) visit(file, []);
  return cycles;
}

it('finds a cycle that is made of types alone', () => {
  const sources = new Map([
    ['a.ts', "import type { B } from './b.js';"],
    ['b.ts', "export type { C } from './c.js';"],
    ['c.ts', "export type C = import('./a.js').A;"],
  ]);
  expect(findCycles(sources)).toEqual(['a.ts > b.ts > c.ts > a.ts']);
});

it('finds no import cycle in src', () => {
  const sources = new Map(
    readdirSync(inProject('src'), { recursive: true, encoding: 'utf8' })
      .filter((file) => file.endsWith('.ts'))
      .map((file) => [file, readFileSync(inProject(`src/${file}`), 'utf8')]),
  );
  expect(sources.has('lcards.ts')).toBe(true);
  expect(findCycles(sources)).toEqual([]);
});
