const focusable = 'a[href], button, input, textarea, [tabindex]';

export const isOnScreen = (element: Element): boolean =>
  !element.closest('[inert]') && element.getClientRects().length > 0;

/** The elements that Tab stops at, in order. */
export const tabStopsIn = (container: Element): HTMLElement[] =>
  [...container.querySelectorAll<HTMLElement>(focusable)].filter(
    (element) => element.tabIndex >= 0 && !element.matches(':disabled') && isOnScreen(element),
  );
