import { z } from 'zod';
import * as schema from '../../index.ts';

const code = (text) => `\`${text}\``;
const table = (header, rows) =>
  [header, header.map(() => '---'), ...rows]
    .map((cells) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`)
    .join('\n');

function argumentList(args) {
  const describe = ({ name, required, description, choices, default: fallback }) => {
    const options = choices ? ` (${choices.map(code).join(', ')})` : '';
    const usual = fallback === undefined || fallback === '' ? '' : ` Default: ${code(fallback)}.`;
    return `${code(name + (required ? '' : '?'))}${options}: ${description}${usual}`;
  };
  return schema.argumentsOf(args).map(describe).join('<br>');
}

function keyTable(shape) {
  const rows = Object.entries(shape).map(([key, type]) => {
    const inner = type instanceof z.ZodOptional ? type.unwrap() : type;
    const { description, default: fallback } = inner.meta();
    const choices =
      inner instanceof z.ZodEnum && key !== 'type' ? ` One of ${inner.options.map(code).join(', ')}.` : '';
    return [
      code(key),
      inner === type ? 'required' : fallback === undefined ? '' : code(fallback),
      description + choices,
    ];
  });
  return table(['Key', 'Default', 'Meaning'], rows);
}

const families = (list) => (list ? list.map((family) => schema.familyNames[family]).join(', ') : 'anything');
const entries = (catalogue, ...cells) =>
  Object.entries(catalogue).map(([name, entry]) => [code(name), ...cells.map((cell) => cell(entry))]);
const [meaning, args] = [({ description }) => description, (entry) => argumentList(entry.args)];
const alsoCalled = ({ aliases = [] }) => (aliases.length > 0 ? ` Also ${aliases.map(code).join(', ')}.` : '');

export const referenceText = () => `# Reference

Every key, type, check, function and transform of a schema document. This page is generated from the catalogues in
\`packages/schema\`. [The document](document.md) and [Mapping](mapping.md) explain how they work together. An argument
that may be left out has a \`?\`.

## The document

${keyTable(schema.documentKeys)}

### \`read\`

${keyTable(schema.readKeys)}

### \`functions\`

${keyTable(schema.functionKeys)}

## Columns

${keyTable(schema.columnKeys)}

### \`parse\`

${keyTable(schema.parseKeys)}

## Types

${table(['Type', 'What fits'], entries(schema.typeCatalogue, meaning))}

## Checks

Every check may have these keys.

${keyTable(schema.checkSettingKeys)}

### On a column

${table(
  ['Check', 'On', 'Meaning', 'Arguments'],
  entries(schema.columnChecks, ({ fits }) => families(fits.includes('any') ? undefined : fits), meaning, args),
)}

### On the table

${table(['Check', 'Meaning', 'Arguments'], entries(schema.tableChecks, meaning, args))}

## Functions

${[...new Set(schema.builtInFunctions.map(({ group }) => group))]
  .map((group) => {
    const functions = schema.builtInFunctions.filter((entry) => entry.group === group);
    return `### ${group}\n\n${table(
      ['Function', 'Result'],
      functions.map((entry) => [code(entry.signature), entry.description + alsoCalled(entry)]),
    )}`;
  })
  .join('\n\n')}

### Aggregates

These can be used only in an \`aggregate\` check, and ignore nulls.

${table(
  ['Function', 'Result'],
  schema.aggregateFunctions.map((entry) => [code(`${entry.name}(value)`), entry.description + alsoCalled(entry)]),
)}

## Mapping

${keyTable(schema.mappingKeys)}

### Steps

${table(['Step', 'Meaning', 'Arguments'], entries(schema.steps, meaning, args))}

### Fields

${keyTable(schema.mappingFieldKeys)}

### Transforms

${table(
  ['Transform', 'On', 'Meaning', 'Arguments'],
  entries(schema.transforms, ({ takes }) => families(takes), meaning, args),
)}
`;
