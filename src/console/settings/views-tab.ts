import { html } from 'lit';
import { viewTitle } from '../../cards/frame/navigation.js';
import { COMMON_LAYOUT_OPTIONS } from '../../cards/layout/editor.js';
import { field } from '../../cards/shared/card-editor.js';
import type { Dict } from '../../core/objects.js';
import type { FormContext } from '../../editor/form/context.js';
import { slotAt, type Slot } from '../../editor/form/slot.js';
import type { FormItem } from '../../editor/form/types.js';
import { button, hint, selectorInput } from '../../editor/form/widgets.js';
import { t } from '../../i18n/index.js';
import { viewsOf } from './draft.js';
import { frameRows } from './look-tab.js';
import { FRAME, layoutOf, typeLabel, typesFor, unframedType, usesSections } from './view-types.js';

const typeSlot = ({ root }: FormContext, at: number): Slot => slotAt(root, ['views', at, 'type']);

function allViewsButtons(context: FormContext, views: Dict[]): unknown {
  const ofType = (type: string): [Slot, Dict][] =>
    views.flatMap((view, at): [Slot, Dict][] => {
      const slot = typeSlot(context, at);
      return slot.get() === type && !view.strategy ? [[slot, view]] : [];
    });
  const [plain, framed] = [ofType('sections'), ofType(FRAME)];
  const frameAll = (): void => plain.forEach(([slot]) => slot.set(FRAME));
  const unframeAll = (): void => framed.forEach(([slot, view]) => slot.set(unframedType(view)));
  return html`${hint(t('settings.views_help'))}
    <div class="buttons">
      ${button('mdi:page-layout-sidebar-left', t('settings.frame_all'), frameAll, !plain.length)}
      ${button('mdi:border-none-variant', t('settings.unframe_all'), unframeAll, !framed.length)}
    </div>`;
}

function typeInput(context: FormContext, view: Dict, slot: Slot): unknown {
  const options = typesFor(view).map((value) => ({ value, label: typeLabel(value) }));
  const input = selectorInput(
    context,
    { select: { mode: options.length > 3 ? 'dropdown' : 'list', options } },
    { label: t('settings.view_type'), required: true },
    slot.get(),
    (type) => type && slot.set(type),
  );
  return html`${input}${hint(usesSections(view) && t('settings.no_layouts'))}`;
}

function optionRows(type: string, at: number): FormItem[] {
  const layout = layoutOf(type);
  if (layout) {
    const first = COMMON_LAYOUT_OPTIONS[layout === 'grid' ? 'grid' : 'columns'];
    return [field(`views.${at}.layout`, { label: t('settings.view_layout'), flat: true, first })];
  }
  if (type !== FRAME) return [];
  const [label, secondary] = [t('settings.view_frame'), t('settings.view_frame_help')];
  return [{ type: 'Section', label, secondary, rows: frameRows(`views.${at}.frame`) }];
}

export function viewRows(context: FormContext, config: Dict, shownIndex?: number): FormItem[] {
  const views = viewsOf(config);
  if (!views.length) {
    const message = t(config.strategy ? 'settings.generated_views' : 'settings.no_views');
    return [{ type: 'Message', message }];
  }
  const viewSection = (view: Dict, at: number): FormItem => {
    const label = viewTitle(view, at);
    if (view.strategy)
      return { type: 'Message', title: label, message: t('settings.generated_view') };
    const slot = typeSlot(context, at);
    const type = String(slot.get());
    return {
      type: 'Section',
      label,
      secondary: typeLabel(type),
      expanded: at === shownIndex || views.length === 1,
      rows: [
        { type: 'Custom', render: () => typeInput(context, view, slot) },
        ...optionRows(type, at),
      ],
    };
  };
  return [
    { type: 'Custom', render: () => allViewsButtons(context, views) },
    ...views.map(viewSection),
  ];
}
