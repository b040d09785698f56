import DOMPurify, { type Config } from 'dompurify';
import { lazy } from './memo.js';

/** An instance keeps its parsed config, which a config passed with each call would not. */
function createSanitizer(config: Config): (markup: string) => DocumentFragment {
  const purify = DOMPurify(window);
  purify.setConfig({ ...config, RETURN_DOM_FRAGMENT: true, FORCE_BODY: true });
  purify.addHook('afterSanitizeAttributes', (element) => {
    if (element.hasAttribute('target')) element.setAttribute('rel', 'noopener noreferrer');
    if (element.localName !== 'use') return;
    // A shape from another file would come in unchecked.
    for (const name of ['href', 'xlink:href']) {
      if (!element.getAttribute(name)?.startsWith('#')) element.removeAttribute(name);
    }
  });
  return (markup) =>
    purify.sanitize(markup, { RETURN_DOM_FRAGMENT: true }) ?? document.createDocumentFragment();
}

const createHtmlSanitizer = (tags: string[] = [], attributes: string[] = []) =>
  createSanitizer({
    USE_PROFILES: { html: true, svg: true },
    ADD_TAGS: ['ha-icon', 'ha-svg-icon', ...tags],
    ADD_ATTR: ['icon', 'path', 'target', ...attributes],
    ADD_URI_SAFE_ATTR: ['icon'],
    FORBID_TAGS: ['form'],
  });

const htmlSanitizer = lazy(() => createHtmlSanitizer());
const formSanitizer = lazy(() => createHtmlSanitizer(['ha-alert'], ['alert-type']));

const svgSanitizer = lazy(() =>
  createSanitizer({
    USE_PROFILES: { svg: true, svgFilters: true },
    ADD_TAGS: ['use'],
    // Keeps ids such as "body" and "title". In a shadow root they shadow nothing of `document`.
    SANITIZE_DOM: false,
  }),
);

/** Keeps icons, images, links and styles; drops whatever can run. For use in a shadow root. */
export const sanitizeHtml = (markup: string): DocumentFragment => htmlSanitizer()(markup);

/** As `sanitizeHtml`, and keeps HA's `ha-alert`, which is loaded wherever an editor is. */
export const sanitizeFormHtml = (markup: string): DocumentFragment => formSanitizer()(markup);

/** Takes a whole `<svg>` file or bare shapes, and gives back the same. For use in a shadow root. */
export function sanitizeSvg(markup: string): DocumentFragment {
  // The wrapper puts bare shapes in the SVG namespace.
  const fragment = svgSanitizer()(
    `<svg>${markup.replace(/^[^]*<!DOCTYPE[^]*?(?=<svg)/i, '')}</svg>`,
  );
  const content = [...(fragment.firstElementChild?.children ?? [])];
  fragment.replaceChildren(...content);
  return fragment;
}
