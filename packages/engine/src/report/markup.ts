const entities: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
  '\n': '&#10;',
};

/** Escapes text for HTML and XML. XML cannot represent most control characters, so they show as escapes. */
export function escapeMarkup(text: string): string {
  return text.replace(
    /[&<>"'\n]|(?![\t\r])[\p{Cc}\p{Cs}\ufffe\uffff]/gu,
    (character) => entities[character] ?? `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}
