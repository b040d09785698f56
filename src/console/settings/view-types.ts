// Which type a view has, and which it can be given without hiding any of its cards.
import { LAYOUT_KINDS, type LayoutKind } from '../../cards/shared/layout-options.js';
import { getPath, toList, type Dict } from '../../core/objects.js';
import { t } from '../../i18n/index.js';

export const FRAME = 'custom:lcards-frame';
const HA_TYPES = ['sections', 'masonry', 'panel', 'sidebar'] as const;

/** As HA works it out. */
export function typeOf(view: Dict): string {
  if (view.type) return String(view.type);
  if (view.panel) return 'panel';
  return view.cards && !view.sections ? 'masonry' : 'sections';
}

export const layoutOf = (type: unknown): LayoutKind | undefined =>
  LAYOUT_KINDS.find((kind) =>
    [`custom:lcards-${kind}-layout`, `custom:${kind}-layout`].includes(String(type)),
  );

export const usesSections = (view: Dict): boolean =>
  toList(view.sections).some(
    (section) => toList(getPath(section, ['cards'])).length || getPath(section, ['strategy']),
  );

/** The type that shows a view's cards once its frame is off. */
export const unframedType = (view: Dict): string =>
  !usesSections(view) && toList(view.cards).length ? 'masonry' : 'sections';

export function typesFor(view: Dict): string[] {
  const layouts = LAYOUT_KINDS.map((kind) => `custom:lcards-${kind}-layout`);
  const current = typeOf(view);
  const others = usesSections(view)
    ? []
    : [
        'masonry',
        ...layouts.map((type) => (layoutOf(type) === layoutOf(current) ? current : type)),
      ];
  return [...new Set([FRAME, unframedType(view), ...others, current])];
}

export function typeLabel(type: string): string {
  const layout = layoutOf(type);
  if (layout) return t(`settings.layout_${layout}`);
  const known = type === FRAME ? 'frame' : HA_TYPES.find((each) => each === type);
  return known ? t(`settings.type_${known}`) : type;
}
