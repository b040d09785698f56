import { existsSync } from 'node:fs';
import { expandTemplates, type Expansion } from '../../config/config-templates.js';
import type { Problem } from '../../config/errors.js';
import { object } from '../../config/schema.js';
import { getPath, isDict, toList, type Dict, type Path } from '../../core/objects.js';
import type { HomeAssistant } from '../sync/home-assistant.js';
import { dashboardFile } from '../sync/workspace.js';
import { readYaml } from '../yaml/read.js';
import { problemsOf, type Context, type Library, type Place } from './context.js';
import { checkTemplatesIn } from './values.js';

/** Gives another dashboard's config, if it can be had. */
export type ReadImport = (name: string) => Promise<unknown>;

/** From its folder in the workspace, or else from HA. */
export const importsFrom =
  (root: string, ha?: HomeAssistant): ReadImport =>
  async (name) => {
    const file = dashboardFile(root, name);
    return existsSync(file) ? readYaml(file).value : ha?.config(name);
  };

/** A dashboard's config templates, laid over those it imports. */
export async function libraryOf(
  dashboard: unknown,
  readImport: ReadImport | undefined,
  visited = new Set<string>(),
): Promise<Library> {
  const parts: Library[] = [];
  for (const name of toList(getPath(dashboard, ['lcards', 'import'])).map(String)) {
    if (visited.has(name)) continue;
    visited.add(name);
    const imported = await readImport?.(name);
    const gap = `It may be in the dashboard "${name}", which is not at hand.`;
    parts.push(imported ? await libraryOf(imported, readImport, visited) : { templates: {}, gap });
  }
  const templates = getPath(dashboard, ['lcards', 'templates']);
  if (isDict(templates)) parts.push({ templates });
  return {
    templates: Object.fromEntries(parts.flatMap((part) => Object.entries(part.templates))),
    gap: parts.find((part) => part.gap)?.gap,
  };
}

export function reportExpansion(context: Context, place: Place, problem: Problem): void {
  const gap = problem.message.startsWith('There is no template') && context.library.gap;
  const message = gap ? `${problem.message} ${gap}` : problem.message;
  const severity = gap ? 'warning' : 'error';
  context.reportProblem(place, { ...problem, message }, 'config-template', severity);
}

/** The part of a template's definition that is laid into a card. */
function bodiesOf(definition: unknown): unknown[] {
  const part = getPath(definition, ['template', 'type']) ?? 'value';
  return [getPath(definition, [String(part)]), definition];
}

/** Like `place`, but a value that came from a config template is found in that template. */
export function throughTemplates(
  context: Context,
  place: Place,
  written: unknown,
  layers: Expansion['layers'],
): Place {
  const { map } = context.document;
  for (const { name } of layers) context.usedTemplates.add(name);
  const inLayer = ({ name, path: at }: Expansion['layers'][number], path: Path): unknown =>
    at.every((key, index) => key === path[index]) &&
    bodiesOf(context.library.templates[name]).find(
      (body) => map.spanOf(body) && getPath(body, path.slice(at.length)) !== undefined,
    );
  return (path, part) => {
    if (getPath(written, path) !== undefined) return place(path, part);
    for (const layer of layers.toReversed()) {
      const [body, rest] = [inLayer(layer, path), path.slice(layer.path.length)];
      if (!body) continue;
      // A value that the card passed in is the card's mistake.
      const isPassedIn = part !== 'key' && /(?<!\[)\[\[\s*\w/.test(String(getPath(body, rest)));
      return isPassedIn ? place([...layer.path, 'variables']) : map.locate(body, rest, part);
    }
    return place(path, part);
  };
}

/** Templates that no card uses yet can still name a missing one, loop, or hold bad syntax. */
export function checkUnusedTemplates(context: Context, place: Place, templates: Dict): void {
  const unused = Object.keys(templates).filter((name) => !context.usedTemplates.has(name));
  if (!unused.length) return;
  const { library } = context;
  const placeholders = JSON.stringify(library.templates).matchAll(/\[\[\s*([\w-]+)/g);
  const variables = Object.fromEntries(Array.from(placeholders, ([, name]) => [name, '{{ x }}']));
  for (const name of unused) {
    const definition = templates[name];
    try {
      expandTemplates({ part: { template: name, variables } }, object({}), library.templates);
    } catch (error) {
      for (const { path, message } of problemsOf(error)) {
        // Without its card's schema, a condition's `template` looks like the name of one.
        if (path.includes('rules')) continue;
        const inner = path.slice(1);
        const at = (): ReturnType<Place> => place([name, ...inner]);
        reportExpansion(context, at, { path: [name, ...inner], message });
      }
    }
    const isWhole = (source: string): boolean => !/(?<!\[)\[\[\s*[\w.-]+\s*\]\]/.test(source);
    checkTemplatesIn(context, context.within(place, [name]), definition, undefined, isWhole);
  }
}
