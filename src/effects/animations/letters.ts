// Lit owns the nodes of a text, so its letters are copies in a shadow root, laid over it.

/** Each letter is an animation of its own, so a longer text moves as a whole. */
const MAX_PIECES = 120;
const PIECES: Record<string, RegExp> = {
  chars: /\p{RI}{2}|\P{M}(?:\p{M}|\p{EMod}|\u200d\P{M})*/gu,
  words: /\s*\S+\s*|\s+/g,
  lines: /[^\n]+\n?|\n/g,
};

export interface Letters {
  pieces: HTMLElement[];
  /** Shows the text itself again. */
  restore(): void;
}

export function span(style: string, text = ''): HTMLElement {
  const element = document.createElement('span');
  element.style.cssText = style;
  element.textContent = text;
  return element;
}

/** The pieces stay inline, so that kerning, joined scripts and line breaks stay as they are. */
function piecesOf(text: Element, pattern: RegExp): HTMLElement[] {
  return [...text.childNodes].flatMap((node) => {
    if (node instanceof Comment) return [];
    const letterCase = node instanceof HTMLElement ? node.style.textTransform : '';
    return (node.textContent?.match(pattern) ?? []).map((piece) => {
      const element = span('position:relative', piece);
      element.style.textTransform = letterCase;
      return element;
    });
  });
}

/** `undefined` for a target that is no text field, or whose text cannot be taken apart. */
export function splitText(text: Element, split: unknown): Letters | undefined {
  if (!text.matches('span[data-field-id]') || text.querySelector('svg')) return undefined;
  const pattern = split === 'words' || split === 'lines' ? PIECES[split] : PIECES.chars;
  const pieces = piecesOf(text, pattern as RegExp);
  if (!pieces.length || pieces.length > MAX_PIECES) return undefined;
  const root = text.shadowRoot ?? text.attachShadow({ mode: 'open' });
  // The text itself keeps its room, and is what a screen reader finds.
  const itself = span('opacity:0');
  itself.append(document.createElement('slot'));
  const copy = span('position:absolute;inset:0;unicode-bidi:plaintext');
  copy.setAttribute('aria-hidden', 'true');
  copy.append(...pieces);
  const both = span('display:block;position:relative');
  both.append(itself, copy);
  root.replaceChildren(both);
  return {
    pieces,
    restore() {
      if (both.parentNode) root.replaceChildren(document.createElement('slot'));
    },
  };
}
