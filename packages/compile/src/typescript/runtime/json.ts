export const json = String.raw`
const isJson = lift((text: string) => {
  try {
    return JSON.parse(text) instanceof Object;
  } catch {
    return false;
  }
});

/** The items of an array, or the "key":value members of an object. Numbers stay text, so they keep their digits. */
const jsonParts = lift((json: string) => {
  const parts: string[] = [];
  let [depth, start] = [0, 1];
  for (let index = 0, isQuoted = false; index < json.length; index++) {
    const character = json.charAt(index);
    if (character === '\\') index++;
    else if (character === '"') isQuoted = !isQuoted;
    else if (isQuoted) continue;
    else if ('[{'.includes(character)) depth++;
    else if (']}'.includes(character) ? --depth === 0 : character === ',' && depth === 1) {
      if (index > start) parts.push(json.slice(start, index));
      start = index + 1;
    }
  }
  return parts;
});

/** The JSON of a key's value in an object; null where the key is absent. */
const member = lift((json: string, key: string) => {
  const head = JSON.stringify(key) + ':';
  return jsonParts(json).filter((part) => part.startsWith(head)).at(-1)?.slice(head.length) ?? null;
});

const jsonQuote = lift((text: string) => JSON.stringify(text));

const jsonUnquote = lift((json: string): string | null => {
  if (!json.includes('\\')) return json.slice(1, -1);
  try {
    return String(JSON.parse(json));
  } catch {
    return null;
  }
});
`;
