import MagicString from 'magic-string';
import type { Plugin, PluginContext } from 'rollup';
import { inProject } from '../lib/paths.js';

const ENTRY = '\0ordered-entry';
const STYLE = '\0style:';

const isStart = (id: string): boolean => /(elements|lcards|api|start)\.ts$/.test(id);
const isLogic = (id: string, code: string): boolean => !code.includes('html `') && !isStart(id);

/** Kinds of module, in the order they go in the bundle. The rest follow. */
const KINDS: ((id: string, code: string) => boolean)[] = [
  (id) => /core.sanitize/.test(id),
  (id) => /templates.jinja/.test(id),
  (id) => id.startsWith(STYLE),
  (_, code) => code.includes('doc: '),
  (id, code) => /src.(alerts|backend|data|hass|rules)/.test(id) && isLogic(id, code),
  isLogic,
  (id) => !isStart(id),
];

async function modulesUnder(context: PluginContext, id: string, found = new Map<string, string>()) {
  if (found.has(id) || id.includes('node_modules')) return found;
  const { code, importedIds } = await context.load({ id, resolveDependencies: true });
  found.set(id, code ?? '');
  for (const imported of importedIds) await modulesUnder(context, imported, found);
  return found;
}

/**
 * gzip finds repeats only within 32 kB, so this puts like with like: all CSS together, all option
 * docs together, and so on. A module still comes after those it imports.
 */
export function likeWithLike(): Plugin {
  const styles = new Map<string, string>();
  const entry = inProject('src/lcards.ts');
  return {
    name: 'like-with-like',
    options: (options) => ({ ...options, input: ENTRY }),
    resolveId: {
      order: 'pre',
      handler: (id) => (id === ENTRY || id.startsWith(STYLE) ? id : null),
    },

    /** Gives each style sheet that has no binding a module of its own. */
    transform(code, id) {
      if (id.startsWith('\0') || id.includes('node_modules')) return null;
      const moved = new MagicString(code);
      for (const { 0: sheet, index } of code.matchAll(/\bcss ?`[^`$]*`/g)) {
        const styleId = `${STYLE}${id}:${index}`;
        styles.set(styleId, sheet);
        moved.overwrite(index, index + sheet.length, `style$${index}`);
        moved.append(`\nimport style$${index} from ${JSON.stringify(styleId)};`);
      }
      return moved.hasChanged()
        ? { code: moved.toString(), map: moved.generateMap({ hires: 'boundary' }) }
        : null;
    },

    async load(id) {
      if (id.startsWith(STYLE))
        return `import { css } from 'lit'; export default ${styles.get(id)};`;
      if (id !== ENTRY) return null;
      const modules = [...(await modulesUnder(this, entry))].sort(
        ([a], [b]) => Number(a > b) - Number(a < b),
      );
      const first = KINDS.flatMap((isKind) => modules.filter(([path, code]) => isKind(path, code)));
      return `${first.map(([path]) => `import ${JSON.stringify(path)};`).join('')} export * from ${JSON.stringify(entry)};`;
    },
  };
}
