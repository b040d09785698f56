/** An element as it is drawn: slots and shadow roots are flattened. */
export interface Drawn {
  element: Element;
  style: CSSStyleDeclaration;
  parent?: Drawn;
  /** The nearest of our elements, unless one of HA's cards lies between. */
  owner?: Drawn;
  /** The nearest fixed or sticky element, which may rightly cover what scrolls under it. */
  layer?: Element;
  /** How it is turned and scaled on screen. */
  matrix: DOMMatrix;
  texts: Text[];
}

/** Our cards also go by other projects' names, and authors build their own on our classes. */
const isOurs = (element: Element): boolean =>
  element.localName.startsWith('lcards-') || '_cardGuid' in element;

function childrenOf(element: Element): Node[] {
  const slotted = element instanceof HTMLSlotElement ? element.assignedNodes() : [];
  return slotted.length ? slotted : [...(element.shadowRoot ?? element).childNodes];
}

function isForScreenReaders(element: Element, style: CSSStyleDeclaration): boolean {
  if (style.position !== 'absolute' && style.position !== 'fixed') return false;
  const hides = style.overflowX !== 'visible' || style.clipPath !== 'none' || style.clip !== 'auto';
  return hides && Math.min(parseFloat(style.width), parseFloat(style.height)) <= 1;
}

function matrixOf(element: Element, style: CSSStyleDeclaration, outer: DOMMatrix): DOMMatrix {
  const isInDrawing = element instanceof SVGGraphicsElement && element.ownerSVGElement;
  if (!isInDrawing && style.transform === 'none') return outer;
  const { a, b, c, d } =
    (isInDrawing && element.getScreenCTM()) || outer.multiply(new DOMMatrix(style.transform));
  return new DOMMatrix([a, b, c, d, 0, 0]);
}

const NEVER_DRAWN = 'defs, symbol, mask, clipPath, pattern, title, desc, option';

/** Everything that is displayed, parents first. */
export function drawnElements(): Drawn[] {
  const all: Drawn[] = [];
  const visit = (element: Element, parent?: Drawn): void => {
    const style = getComputedStyle(element);
    if (style.display === 'none' || style.opacity === '0' || element.matches(NEVER_DRAWN)) return;
    if (!isOurs(element) && isForScreenReaders(element, style)) return;
    const drawn: Drawn = {
      element,
      style,
      parent,
      layer: /fixed|sticky/.test(style.position) ? element : parent?.layer,
      matrix: matrixOf(element, style, parent?.matrix ?? new DOMMatrix()),
      texts: [],
    };
    if (isOurs(element)) drawn.owner = drawn;
    else if (!element.localName.startsWith('hui-')) drawn.owner = parent?.owner;
    all.push(drawn);
    const isFolded = element instanceof HTMLDetailsElement && !element.open;
    for (const child of childrenOf(element)) {
      if (isFolded && child.nodeName !== 'SUMMARY') continue;
      if (child instanceof Element) visit(child, drawn);
      else if (child instanceof Text && child.data.trim() && style.visibility === 'visible')
        drawn.texts.push(child);
    }
  };
  visit(document.body);
  return all;
}

export function ancestry(drawn: Drawn): Drawn[] {
  return drawn.parent ? [drawn, ...ancestry(drawn.parent)] : [drawn];
}

/** The element and those around it whose boxes hold it. A positioned one escapes some. */
export function containers(drawn: Drawn): Drawn[] {
  let position = 'static';
  return ancestry(drawn).filter(({ element, style }) => {
    if (element === document.body || style.display === 'contents') return false;
    const holdsAll =
      style.transform !== 'none' || /layout|paint|strict|content/.test(style.contain);
    const isEscaped =
      position === 'fixed' || (position === 'absolute' && style.position === 'static');
    if (position === 'modal' || (isEscaped && !holdsAll)) return false;
    position = element.matches(':modal, :popover-open') ? 'modal' : style.position;
    return true;
  });
}
