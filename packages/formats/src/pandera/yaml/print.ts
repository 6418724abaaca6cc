// YAML that PyYAML, which reads version 1.1, takes as a reader of 1.2 does.
import { digitsOf, isNumeric, toNumber } from '@schema-studio/schema';
import { Document, isScalar, type ScalarTag, visit } from 'yaml';
import { pythonString } from '../../python/text.ts';

/** A scalar that is written exactly as given. */
export class Verbatim {
  readonly text: string;
  constructor(text: string) {
    this.text = text;
  }
}

const verbatimTag: ScalarTag = {
  tag: '!verbatim',
  default: true,
  identify: (value) => value instanceof Verbatim,
  resolve: (text) => text,
  stringify: ({ value }) => (value as Verbatim).text,
};

function printText(text: string, isInList: boolean): string {
  const isPlain = (isInList ? /^[\p{L}_][\p{L}\d_ .-]*$/u : /^[\p{L}_][\p{L}\d_ .,()[\]/'-]*$/u).test(text);
  if (isPlain && !/^(y|n|yes|no|on|off|true|false|null)$| $/i.test(text)) return text;
  return /[\p{C}\p{Zl}\p{Zp}]/u.test(text) ? pythonString(text) : `'${text.replaceAll("'", "''")}'`;
}

export function printNumber(digits: string): Verbatim {
  // Version 1.1 reads an exponent only after a point.
  return new Verbatim(digitsOf(digits) ?? digits.replace('Infinity', '.inf').replace('NaN', '.nan'));
}

function toYamlValue(value: unknown, isInList: boolean): unknown {
  if (typeof value === 'string') return new Verbatim(printText(value, isInList));
  if (isNumeric(value)) return printNumber(digitsOf(value) ?? String(toNumber(value)));
  if (typeof value !== 'object' || value === null || value instanceof Verbatim) return value;
  if (Array.isArray(value)) return value.map((item) => toYamlValue(item, true));
  const entries: [unknown, unknown][] = value instanceof Map ? [...value] : Object.entries(value);
  return new Map(
    entries
      .filter(([, item]) => item !== undefined)
      .map(([key, item]) => [toYamlValue(key, false), toYamlValue(item, false)]),
  );
}

export function printPortableYaml(value: object): string {
  const yaml = new Document(toYamlValue(value, false), { customTags: [verbatimTag], aliasDuplicateObjects: false });
  visit(yaml, {
    Seq: (_, list) => {
      list.flow = list.items.length <= 12 && list.items.every(isScalar);
    },
  });
  return yaml.toString({ lineWidth: 0, flowCollectionPadding: false });
}
