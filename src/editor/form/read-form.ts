import { isDict, own, type Dict } from '../../core/objects.js';
import { t } from '../../i18n/index.js';

/** Finds the rows and CSS of a form in any of the ways it may be given. `names` are the card's. */
export function readForm(form: unknown, names: string[]): { rows: unknown[]; css: string } {
  let body = form;
  const isBody = (each: unknown): each is Dict => isDict(each) && 'render_form' in each;
  const isKeyed = (each: unknown): boolean => isDict(each) && Object.values(each).some(isBody);
  if (Array.isArray(body)) {
    body = body.some(isKeyed)
      ? Object.assign({}, ...(body as unknown[]))
      : (body.find(isBody) ?? { render_form: body });
  }
  if (isDict(body) && !isBody(body)) {
    const keyed = body;
    const bodies = Object.values(keyed).filter(isBody);
    const named = names.map((name) => own(keyed, name)).find(isBody);
    body = named ?? (bodies.length === 1 ? bodies[0] : undefined);
  }
  if (!isDict(body) || !Array.isArray(body.render_form))
    throw new Error(t('editor.no_form', { card: String(names[0]) }));
  const css = isDict(body.css) ? body.css.cssText : body.css;
  return { rows: body.render_form, css: typeof css === 'string' ? css : '' };
}
