/** A shortcut as this platform writes it: `Ctrl+K` or `⌘K`. */
export const withModifier = (key: string): string => `${/Mac/.test(navigator.userAgent) ? '⌘' : 'Ctrl+'}${key}`;
