import { isOnScreen, tabStopsIn } from '../ui/focus.ts';

const panelSelector = 'header, [role="tablist"], section[aria-label]';

/** Where the focus was when F6 left each panel. */
const lastFocused = new WeakMap<Element, Element>();

/** The header and the outermost labelled sections, in page order. */
const panelsOnScreen = (): HTMLElement[] =>
  [...document.querySelectorAll<HTMLElement>(panelSelector)].filter(
    (panel) =>
      !panel.parentElement?.closest(panelSelector) &&
      isOnScreen(panel) &&
      panel.offsetWidth > 0 &&
      panel.offsetHeight > 0 &&
      panel.parentElement?.offsetWidth !== 0,
  );

/** A panel's list or grid comes before the buttons above it. */
function entryOf(panel: Element): HTMLElement | undefined {
  const stops = tabStopsIn(panel);
  return (
    stops.find((stop) => stop === lastFocused.get(panel)) ??
    stops.find((stop) => stop.closest('[role="tree"], [role="grid"], [data-part="form"], .monaco-editor')) ??
    stops[0]
  );
}

/** `label` is the name of the panel's section. */
export function focusPanel(label: string): void {
  const panel = panelsOnScreen().find(({ ariaLabel }) => ariaLabel === label);
  if (panel) entryOf(panel)?.focus();
}

/** Moves the focus to the next or the previous panel that has a control. */
export function focusAdjacentPanel(step: 1 | -1): void {
  const focused = document.activeElement;
  const panels = step === 1 ? panelsOnScreen() : panelsOnScreen().reverse();
  const index = panels.findIndex((panel) => panel.contains(focused));
  const current = panels[index];
  if (current && focused) lastFocused.set(current, focused);
  for (const panel of [...panels.slice(index + 1), ...panels.slice(0, index + 1)]) {
    const entry = entryOf(panel);
    entry?.focus();
    if (entry) return;
  }
}
