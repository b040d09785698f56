/**
 * A listener for the touches on an element that may scroll sideways. While it can, it keeps them
 * from plug-ins such as hass-swipe-navigation, which would change the view as well.
 */
export const keepSwipes = {
  passive: true,
  handleEvent(event: Event): void {
    const { scrollWidth, clientWidth } = event.currentTarget as Element;
    if (scrollWidth > clientWidth) event.stopPropagation();
  },
};
