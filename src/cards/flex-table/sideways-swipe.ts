const TOUCH_EVENTS = ['touchstart', 'touchmove', 'touchend'];

/**
 * While a box scrolls sideways, keeps its touches from plug-ins such as hass-swipe-navigation,
 * which would change the view as well. Returns a function that ends this.
 */
export function keepSidewaysSwipes(box: HTMLElement): () => void {
  let isWide = false;
  const onTouch = (event: Event): void => {
    if (event.type === 'touchstart') isWide = box.scrollWidth > box.clientWidth + 1;
    if (isWide) event.stopPropagation();
  };
  for (const type of TOUCH_EVENTS) box.addEventListener(type, onTouch, { passive: true });
  return () => TOUCH_EVENTS.forEach((type) => box.removeEventListener(type, onTouch));
}
