// Zod's issues in plain words.
import type { z } from 'zod';
import { columnChecks } from '../catalogue/column-checks.ts';
import { steps } from '../catalogue/steps.ts';
import { tableChecks } from '../catalogue/table-checks.ts';
import { transforms } from '../catalogue/transforms/index.ts';
import { didYouMean } from '../names.ts';
import { isScalar, scalarText } from '../scalar.ts';
import type { DocumentPath } from '../schema-error.ts';
import { listed, quoted } from '../wording.ts';
import { misplacedKeyHint } from './misplaced-key.ts';

export interface DocumentIssue {
  readonly message: string;
  readonly path: DocumentPath;
  readonly atKey?: boolean;
}

const expectations: Readonly<Record<string, string>> = {
  string: 'text',
  number: 'a number',
  int: 'a whole number',
  boolean: 'true or false',
  array: 'a list',
  object: 'a set of keys and values',
  record: 'a set of keys and values',
};

const typeSynonyms: Readonly<Record<string, string>> = {
  int: 'int64',
  integer: 'int64',
  bigint: 'int64',
  long: 'int64',
  float: 'float64',
  double: 'float64',
  number: 'float64',
  text: 'string',
  varchar: 'string',
  datetime: 'timestamp',
  array: 'list',
  object: 'struct',
};

export function valueAt(root: unknown, path: DocumentPath): unknown {
  return path.reduce(
    (value, step) => (typeof value === 'object' && value !== null ? Reflect.get(value, step) : undefined),
    root,
  );
}

function unknownChoice(key: string, given: unknown, choices: readonly string[]): string {
  if (!isScalar(given)) return `${quoted(key)} must be ${listed(choices, 'or', 20)}.`;
  const synonym = typeSynonyms[scalarText(given).toLowerCase()];
  const hint = didYouMean(synonym && choices.includes(synonym) ? synonym : scalarText(given), choices);
  return `Unknown ${key} ${quoted(scalarText(given))}.${hint || ` It must be ${listed(choices, 'or', 30)}.`}`;
}

function unknownEntry(tag: string, given: unknown, path: DocumentPath): string {
  const onTable = path[0] === 'checks';
  const [here, elsewhere] = onTable ? [tableChecks, columnChecks] : [columnChecks, tableChecks];
  if (tag === 'check' && typeof given === 'string' && Object.hasOwn(elsewhere, given)) {
    return `${given} is a check on ${onTable ? 'a column: put it under that column\'s "checks"' : 'the table: put it under the top-level "checks"'}.`;
  }
  return unknownChoice(tag, given, Object.keys(tag === 'check' ? here : tag === 'step' ? steps : transforms));
}

export function explain(issue: z.core.$ZodIssue, root: unknown): DocumentIssue[] {
  const path = issue.path.filter((step) => typeof step !== 'symbol');
  if (issue.code === 'unrecognized_keys') {
    const messages = issue.message.split('\n');
    return issue.keys.map((key, index) => ({
      message: (messages[index] ?? issue.message) + misplacedKeyHint(key, path),
      path: [...path, key],
      atKey: true,
    }));
  }
  const key = path.findLast((step) => typeof step === 'string') ?? 'document';
  const subject = typeof path.at(-1) === 'number' ? `Each item of ${quoted(key)}` : quoted(key);
  const given = valueAt(root, path);
  const issueWith = (message: string): DocumentIssue[] => [{ message, path }];
  if (given === undefined) return issueWith(`${subject} is missing.`);
  if (given === null)
    return issueWith(`${subject} has no value.${key === 'values' ? ' To allow empty cells, use "nullable".' : ''}`);
  switch (issue.code) {
    case 'invalid_type':
      return issueWith(`${subject} must be ${expectations[issue.expected] ?? issue.expected}.`);
    case 'invalid_value':
      return issueWith(unknownChoice(key, given, issue.values.map(String)));
    case 'too_small':
      return issueWith(
        issue.origin === 'array' ? `${subject} cannot be empty.` : `${subject} must be at least ${issue.minimum}.`,
      );
    case 'too_big':
      return issueWith(`${subject} must be at most ${issue.maximum}.`);
    case 'invalid_union':
      return issueWith(issue.discriminator ? unknownEntry(key, given, path) : `${subject} ${issue.message}.`);
    default:
      return issueWith(`${subject} ${issue.message}.`);
  }
}
