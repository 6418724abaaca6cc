/** JSON taken apart as text, since `JSON.parse` rounds numbers and reorders keys that look like integers. */

const quote = 0x22;
const backslash = 0x5c;

/** The index after the string that opens at `start`. */
function stringEnd(json: string, start: number): number {
  let index = start + 1;
  while (index < json.length && json.charCodeAt(index) !== quote) index += json.charCodeAt(index) === backslash ? 2 : 1;
  return index + 1;
}

export function compact(json: string): string {
  let result = '';
  let start = 0;
  for (let index = 0; index < json.length; ) {
    const code = json.charCodeAt(index);
    if (code <= 0x20) {
      result += json.slice(start, index);
      start = index + 1;
    }
    index = code === quote ? stringEnd(json, index) : index + 1;
  }
  return result + json.slice(start);
}

/** The JSON texts directly inside an array or an object; an object's keys and values alternate. */
export function partsOf(json: string): string[] {
  const parts: string[] = [];
  const end = json.length - 1;
  let depth = 0;
  let start = 1;
  for (let index = 1; index < end; ) {
    const character = json[index];
    if (character === '[' || character === '{') depth++;
    else if (character === ']' || character === '}') depth--;
    else if (depth === 0 && (character === ',' || character === ':')) {
      parts.push(json.slice(start, index).trim());
      start = index + 1;
    }
    index = character === '"' ? stringEnd(json, index) : index + 1;
  }
  const last = json.slice(start, end).trim();
  if (last !== '') parts.push(last);
  return parts;
}

/** An object's keys, each with the JSON text of its value. */
export function entriesOf(json: string): [key: string, json: string][] {
  const parts = partsOf(json);
  const entries: [string, string][] = [];
  for (let index = 0; index < parts.length; index += 2) {
    entries.push([unquoted(parts[index] as string), parts[index + 1] as string]);
  }
  return entries;
}

/** A JSON string's content; any other JSON text as it is. */
export function unquoted(json: string): string {
  return json.charCodeAt(0) === quote ? (JSON.parse(json) as string) : json;
}
