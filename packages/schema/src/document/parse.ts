import type { Document } from 'yaml';
import { schemaLimits } from '../limits.ts';
import { isNumeric, scalarText, toNumber } from '../scalar.ts';
import type { DocumentPath } from '../schema-error.ts';
import { formatCount } from '../wording.ts';
import { documentDefinition } from './definition.ts';
import { type Diagnostic, diagnosticAt } from './diagnostic.ts';
import { explain, valueAt } from './explain.ts';
import { documentVersion, type SchemaDocument } from './model.ts';
import { type LocateOptions, locate, parseYaml, valueOfYaml } from './yaml.ts';

export interface ParsedDocument {
  /** Undefined where there are diagnostics. */
  readonly document: SchemaDocument | undefined;
  readonly diagnostics: readonly Diagnostic[];
  /** Makes a diagnostic for the value at a path in this text. */
  diagnose(message: string, path: DocumentPath, options?: LocateOptions): Diagnostic;
}

const yamlErrorMessages: Readonly<Record<string, string>> = {
  DUPLICATE_KEY: 'This key is given twice',
  TAB_AS_INDENT: 'YAML is indented with spaces, not tabs',
  MULTIPLE_DOCS: 'A file holds one document, but "---" starts another here',
  BLOCK_AS_IMPLICIT_KEY:
    'This is not valid YAML: check the indentation, and put quotes around a value that has ": " in it',
  RESOURCE_EXHAUSTION: `The document is nested deeper than the limit of ${schemaLimits.nesting}`,
};

function isDeeperThan(value: unknown, levels: number): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return levels === 0 || Object.values(value).some((inner) => isDeeperThan(inner, levels - 1));
}

/** A key such as `checks:` with nothing under it, as while typing, counts as left out. */
export const sectionKeys = [
  'columns',
  'checks',
  'fields',
  'steps',
  'transforms',
  'functions',
  'params',
  'read',
  'parse',
  'mapping',
];

function withoutEmptySections(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(withoutEmptySections);
  if (typeof value !== 'object' || value === null) return value;
  const entries = Object.entries(value).filter(([key, inner]) => inner !== null || !sectionKeys.includes(key));
  const isOpaque = (key: string): boolean => ['metadata', 'default', 'value', 'params'].includes(key);
  return Object.fromEntries(entries.map(([key, inner]) => [key, isOpaque(key) ? inner : withoutEmptySections(inner)]));
}

/** Parses a document and checks its structure. Its semantics are checked once its bases are known: see `loadSchema`. */
export function parseSchemaDocument(text: string): ParsedDocument {
  let yaml: Document | undefined;
  const diagnose: ParsedDocument['diagnose'] = (message, path, options) =>
    diagnosticAt(text, yaml ? locate(yaml, text, path, options) : { from: 0, to: 0 }, message, path);
  const refuse = (...diagnostics: Diagnostic[]): ParsedDocument => ({ document: undefined, diagnostics, diagnose });
  if (text.length > schemaLimits.characters) {
    return refuse(
      diagnose(`The document is over the limit of ${formatCount(schemaLimits.characters)} characters.`, []),
    );
  }
  yaml = parseYaml(text);
  const [broken] = [...yaml.errors, ...yaml.warnings];
  if (broken) {
    const message = yamlErrorMessages[broken.code] ?? `This is not valid YAML: ${broken.message}`;
    return refuse(diagnosticAt(text, { from: broken.pos[0], to: broken.pos[1] }, `${message}.`));
  }
  let value: unknown;
  try {
    value = valueOfYaml(yaml);
  } catch (error) {
    if (!(error instanceof ReferenceError)) throw error;
    const tooMany = `The document follows YAML aliases more than the limit of ${formatCount(schemaLimits.aliases)} times.`;
    return refuse(diagnose(/excessive/i.test(error.message) ? tooMany : `${error.message}.`, []));
  }
  if (isDeeperThan(value, schemaLimits.nesting))
    return refuse(diagnose(`${yamlErrorMessages.RESOURCE_EXHAUSTION}.`, []));
  if (value === null || value === undefined)
    return refuse(diagnose('The document is empty. Start it with "version: 1".', []));
  const version = valueAt(value, ['version']);
  if (version === undefined) return refuse(diagnose('This is not a schema document: it has no "version: 1".', []));
  if (!isNumeric(version) || toNumber(version) !== documentVersion) {
    const isLater = isNumeric(version) && toNumber(version) > documentVersion;
    const later = `This document has version ${isNumeric(version) && scalarText(version)}, and this Schema Studio knows version ${documentVersion}. Open it with a later release.`;
    return refuse(diagnose(isLater ? later : `"version" must be the number ${documentVersion}.`, ['version']));
  }
  const written = withoutEmptySections(value);
  const result = documentDefinition.safeParse(written);
  if (result.success) return { document: result.data as SchemaDocument, diagnostics: [], diagnose };
  const explained = result.error.issues.flatMap((issue) => explain(issue, written));
  return refuse(
    ...explained
      .map(({ message, path, atKey }) => diagnose(message, path, { key: atKey }))
      .sort((a, b) => a.from - b.from),
  );
}
