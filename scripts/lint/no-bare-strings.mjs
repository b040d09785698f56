// An ESLint rule: words in a Lit template must come from `t()`, so that they can be translated.
import { parseFragment } from 'parse5';

/** Attributes and properties whose value people read or hear. */
const SPOKEN =
  /^\.?(alt|title|label|helper|placeholder|aria-(label|valuetext|(role)?description))$/;
/** Stands for a binding while the template is parsed. It has no letters, so it is never a word. */
const marker = (index) => `§${index}§`;
const MARKER = /§(\d+)§/g;

/** The product's name and a file's path are the same in every language. */
const hasWord = (text) => /\p{L}{2}/u.test(text.replace(/LCARdS|^\/\S+/g, ''));

/** The text nodes and spoken attributes under a parsed node. */
function shownTexts(node) {
  if (node.nodeName === '#text') return [node.value];
  if (node.nodeName === 'style' || node.nodeName === 'code') return [];
  const spoken = (node.attrs ?? []).filter(({ name }) => SPOKEN.test(name));
  return [...spoken.map(({ value }) => value), ...(node.childNodes ?? []).flatMap(shownTexts)];
}

/** The fixed texts that an expression can give. */
function literalsOf(node) {
  switch (node.type) {
    case 'Literal':
      return typeof node.value === 'string' ? [node.value] : [];
    case 'TemplateLiteral':
      return node.quasis.map(({ value }) => value.cooked);
    case 'ConditionalExpression':
      return [node.consequent, node.alternate].flatMap(literalsOf);
    case 'LogicalExpression':
      return [node.left, node.right].flatMap(literalsOf);
    default:
      return [];
  }
}

export const noBareStrings = {
  meta: { messages: { bare: 'Put "{{text}}" in src/i18n/en, and show it with t().' } },
  create: (context) => ({
    TaggedTemplateExpression({ tag, quasi }) {
      if (tag.name !== 'html' && tag.name !== 'svg') return;
      const markup = quasi.quasis
        .map(({ value, tail }, index) => value.cooked + (tail ? '' : marker(index)))
        .join('');
      const texts = shownTexts(parseFragment(markup)).flatMap((text) => [
        text.replace(MARKER, '…'),
        ...[...text.matchAll(MARKER)].flatMap(([, index]) => literalsOf(quasi.expressions[index])),
      ]);
      for (const text of texts.filter(hasWord)) {
        context.report({ node: quasi, messageId: 'bare', data: { text: text.trim() } });
      }
    },
  }),
};
