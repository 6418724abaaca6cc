import { digitsOf, isNumeric, isScalar, printJson, scalarText } from '@schema-studio/schema';
import { Document, Scalar, type ScalarTag, visit } from 'yaml';

/** JSON with exact numbers, and short lists of values on one line. A `Map` is an object whose keys keep their order. */
export function descriptorJson(value: unknown, depth = ''): string {
  if (isScalar(value) || typeof value !== 'object' || value === null) return printJson(value);
  const inner = `${depth}  `;
  const block = (parts: readonly string[]): string =>
    parts.length > 0 ? `\n${inner}${parts.join(`,\n${inner}`)}\n${depth}` : '';
  if (Array.isArray(value)) {
    const parts = value.map((item) => descriptorJson(item, inner));
    const line = parts.join(', ');
    return `[${value.every((item) => item === null || isScalar(item)) && line.length <= 80 ? line : block(parts)}]`;
  }
  const entries = (value instanceof Map ? [...value] : Object.entries(value)).filter(([, item]) => item !== undefined);
  return `{${block(entries.map(([key, item]) => `${JSON.stringify(key)}: ${descriptorJson(item, inner)}`))}}`;
}

/** Plain digits, since YAML 1.1 takes `1e3` for text and `010` for eight. */
const exactNumber: ScalarTag = {
  tag: 'tag:yaml.org,2002:float',
  default: true,
  identify: isNumeric,
  test: /^-?\d+(?:\.\d+)?$/,
  resolve: Number,
  stringify: ({ value }) => (isNumeric(value) ? (digitsOf(value) ?? scalarText(value)) : ''),
};

/** What YAML 1.1 takes for a line break, or allows in no file. */
const unprintable = /[\u007f-\u009f\u2028\u2029\ufeff\ufffe\uffff]/g;

/** YAML that versions 1.1 and 1.2 read alike. */
export function descriptorYaml(value: unknown): string {
  const yaml = new Document(value, { customTags: (tags) => [exactNumber, ...tags], aliasDuplicateObjects: false });
  visit(yaml, {
    Scalar: (_, node) => {
      if (typeof node.value !== 'string') return;
      const isPlain = /^[\p{L}_][\p{L}\p{N}\p{P} <>]*$/u.test(node.value);
      if (!isPlain || /^(y|n|yes|no|on|off)$/i.test(node.value)) node.type = Scalar.QUOTE_DOUBLE;
    },
  });
  return yaml
    .toString({ lineWidth: 0, doubleQuotedAsJSON: true })
    .replace(unprintable, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);
}
