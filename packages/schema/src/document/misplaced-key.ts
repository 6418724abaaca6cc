// The hint for a key that exists, but at another level of the document.
import type { z } from 'zod';
import { columnChecks } from '../catalogue/column-checks.ts';
import { steps } from '../catalogue/steps.ts';
import { tableChecks } from '../catalogue/table-checks.ts';
import { transforms } from '../catalogue/transforms/index.ts';
import type { DocumentPath } from '../schema-error.ts';
import { listed } from '../wording.ts';
import {
  checkSettingKeys,
  columnKeys,
  documentKeys,
  functionKeys,
  mappingFieldKeys,
  mappingKeys,
  parseKeys,
  readKeys,
} from './definition.ts';

interface Level {
  /** Completes "It belongs …". */
  readonly location: string;
  /** The top-level keys that it can be under. */
  readonly sections: readonly string[];
  readonly keys: readonly string[];
  /** For the levels whose keys depend on a catalogue entry: the key of their list. */
  readonly list?: string;
}

const entryLevel = (
  list: string,
  sections: readonly string[],
  entries: readonly { readonly args: z.ZodRawShape }[],
  commonKeys: readonly string[],
): Level => ({
  location: `in an item of "${list}"`,
  sections,
  keys: [...commonKeys, ...entries.flatMap(({ args }) => Object.keys(args))],
  list,
});

const levels: readonly Level[] = [
  { location: 'at the top level', sections: [], keys: Object.keys(documentKeys) },
  { location: 'in a column', sections: ['columns'], keys: Object.keys(columnKeys) },
  { location: `under a column's "parse"`, sections: ['columns'], keys: Object.keys(parseKeys) },
  { location: 'under "read"', sections: ['read'], keys: Object.keys(readKeys) },
  { location: 'in an item of "functions"', sections: ['functions'], keys: Object.keys(functionKeys) },
  { location: 'under "mapping"', sections: ['mapping'], keys: Object.keys(mappingKeys) },
  { location: 'in an item of "mapping.fields"', sections: ['mapping'], keys: Object.keys(mappingFieldKeys) },
  entryLevel(
    'checks',
    ['columns', 'checks'],
    [...Object.values(columnChecks), ...Object.values(tableChecks)],
    ['check', ...Object.keys(checkSettingKeys)],
  ),
  entryLevel('steps', ['mapping'], Object.values(steps), ['step']),
  entryLevel('transforms', ['mapping'], Object.values(transforms), ['transform']),
];

/** A sentence to put after the error for an unknown key of the map at `path`, or nothing. */
export function misplacedKeyHint(key: string, path: DocumentPath): string {
  const matching = levels.filter(({ keys }) => keys.includes(key));
  // An argument of a different check, step or transform is at the right level already.
  if (matching.some(({ list }) => list !== undefined && list === path.at(-2))) return '';
  const nearby = matching.filter(({ sections }) => sections.includes(String(path[0])));
  const locations = (nearby.length > 0 ? nearby : matching).map(({ location }) => location);
  return locations.length > 0 ? ` It belongs ${listed(locations, 'or')}.` : '';
}
