import { viewTitle } from '../../cards/frame/navigation.js';
import { formatPath, getPath, type Dict, type Path } from '../../core/objects.js';
import { toYaml } from '../../editor/yaml.js';
import { t } from '../../i18n/index.js';
import { changedKeys, viewsOf, withDraft } from './draft.js';
import type { Edit } from './edits.js';

const comment = (text: string): string => `# ${text.replace(/\s+/g, ' ')}\n`;

/** The changed keys alone, so that the rest of a YAML file keeps its includes and its comments. */
export function pasteText({ opened, draft }: Edit): string {
  const config = withDraft(opened, draft);
  const block = (path: Path, wrapper?: string): string => {
    const kept: Dict = {};
    let removals = '';
    for (const key of changedKeys(opened, config, path)) {
      const value = getPath(config, [...path, key]);
      const name = formatPath(wrapper ? [wrapper, key] : [key]);
      if (value === undefined) removals += comment(t('settings.yaml_remove', { name }));
      else kept[key] = value;
    }
    return (
      removals + (Object.keys(kept).length ? toYaml(wrapper ? { [wrapper]: kept } : kept) : '')
    );
  };
  const titled = (title: string, text: string): string[] => (text ? [comment(title) + text] : []);
  return [
    ...titled(
      t('settings.yaml_top'),
      block(['strategy'], 'strategy') + block(['lcards'], 'lcards'),
    ),
    ...viewsOf(opened).flatMap((view, at) =>
      titled(t('settings.yaml_view', { title: viewTitle(view, at) }), block(['views', at])),
    ),
  ].join('\n');
}
