import type { Problem } from '../../config/errors.js';
import { isTemplate } from '../../config/template-syntax.js';
import { getPath, toList, type Dict } from '../../core/objects.js';
import { t } from '../../i18n/index.js';

/** The canvas's width and height, or `undefined` for a ratio that gives none. */
export function canvasSize(aspectratio: string): [width: number, height: number] | undefined {
  const [width = NaN, height = 1] = aspectratio.split(/[/:]/).map(Number);
  return width > 0 && height > 0 ? [width * 100, height * 100] : undefined;
}

/** `count` is the number of the card's entities, if no template decides that. */
function toolProblem(tool: unknown, count: number | undefined): Problem | undefined {
  if (typeof tool === 'string') return { path: [], message: t('cards.toolset.tool_not_a_map') };
  const index = getPath(tool, ['entity_index']);
  if (typeof index !== 'number' || count === undefined) return undefined;
  if (Number.isInteger(index) && index < count) return undefined;
  const message = t('cards.toolset.bad_entity_index', { index: String(index), count });
  return { path: ['entity_index'], message };
}

/** What the card would refuse to draw, as far as can be told without evaluating its templates. */
export function toolsetProblems({ aspectratio, layout, entities, entity }: Dict): Problem[] {
  const problems: Problem[] = [];
  if (typeof aspectratio === 'string' && !isTemplate(aspectratio) && !canvasSize(aspectratio)) {
    const message = t('cards.toolset.bad_aspect_ratio', { value: aspectratio });
    problems.push({ path: ['aspectratio'], message });
  }
  const toolsets = toList(getPath(layout, ['toolsets']));
  if (!toolsets.length && !isTemplate(layout))
    problems.push({ path: [], message: t('cards.toolset.empty') });

  const listed = toList(entities ?? entity);
  const count = listed.some(isTemplate) ? undefined : listed.length;
  toolsets.forEach((toolset, group) =>
    toList(getPath(toolset, ['tools'])).forEach((tool, at) => {
      const problem = toolProblem(tool, count);
      const place = ['layout', 'toolsets', group, 'tools', at];
      if (problem) problems.push({ ...problem, path: [...place, ...problem.path] });
    }),
  );
  return problems;
}
