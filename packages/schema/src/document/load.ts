import { schemaLimits } from '../limits.ts';
import { didYouMean } from '../names.ts';
import { digitsOf, isNumeric, isScalar, numberFrom, type Scalar } from '../scalar.ts';
import { UserError } from '../user-error.ts';
import { type SemanticError, verifySemantics } from '../verify/semantics.ts';
import { verifyStructure } from '../verify/structure.ts';
import { quoted } from '../wording.ts';
import { type Diagnostic, describeDiagnostic } from './diagnostic.ts';
import type { Params, SchemaDocument } from './model.ts';
import { type ParsedDocument, parseSchemaDocument } from './parse.ts';
import { type Layer, mergeDocuments, resolveLayers } from './resolve.ts';
import type { Schema } from './schema.ts';

export interface SchemaFile {
  /** The same for every path that leads to this file. */
  readonly id: string;
  readonly text: string;
}

export interface LoadOptions {
  /** The `id` of the document itself. */
  readonly file?: string;
  /** Finds the file that `extends` or `mapping.source` names in the file `from`. */
  readonly find?: (path: string, from: string) => SchemaFile | undefined;
  /** Values for `params`, as text. */
  readonly params?: Readonly<Record<string, string>>;
}

export interface Loaded {
  /** Undefined where there are diagnostics. */
  readonly schema: Schema | undefined;
  /** The document as written, if its structure is valid. */
  readonly document: SchemaDocument | undefined;
  /** The document with its bases merged in, so that it is self-contained. */
  readonly merged: SchemaDocument | undefined;
  /**
   * All have positions in the document's own text: an error in another file is shown at the key that refers to that
   * file.
   */
  readonly diagnostics: readonly Diagnostic[];
  /** Paths that `find` did not find. */
  readonly missing: readonly string[];
}

/** Stops the loading at a file that is missing or invalid. */
class LoadError extends Error {
  readonly missing: readonly string[];
  constructor(message: string, missing: readonly string[] = []) {
    super(message);
    this.missing = missing;
  }
}

interface ParsedLayer extends Layer {
  readonly id: string;
  readonly parsed: ParsedDocument;
}

const structureDiagnostics = (parsed: ParsedDocument): readonly Diagnostic[] =>
  parsed.document
    ? verifyStructure(parsed.document).map(({ message, path }) => parsed.diagnose(message, path))
    : parsed.diagnostics;

function open(path: string, from: string, trail: readonly string[], { find }: LoadOptions): ParsedLayer {
  const found = find?.(path, from);
  if (!found) throw new LoadError(`The schema ${quoted(path)} cannot be found.`, [path]);
  if (trail.includes(found.id)) throw new LoadError(`These schemas form a cycle: ${[...trail, found.id].join(' → ')}.`);
  if (trail.length > schemaLimits.extendsDepth)
    throw new LoadError(`Schemas build on each other deeper than the limit of ${schemaLimits.extendsDepth}.`);
  const parsed = parseSchemaDocument(found.text);
  const [firstError] = structureDiagnostics(parsed);
  if (firstError || !parsed.document)
    throw new LoadError(firstError ? describeDiagnostic(found.id, firstError) : found.id);
  return { id: found.id, file: found.id, document: parsed.document, parsed };
}

function withBases(layer: ParsedLayer, trail: readonly string[], options: LoadOptions): ParsedLayer[] {
  const { extends: base } = layer.document;
  const here = [...trail, layer.id];
  return base === undefined ? [layer] : [...withBases(open(base, layer.id, here, options), here, options), layer];
}

function sourceLayers(layers: readonly ParsedLayer[], options: LoadOptions): ParsedLayer[] {
  const naming = layers.findLast(({ document }) => document.mapping?.source !== undefined);
  const path = naming?.document.mapping?.source;
  if (!naming || path === undefined) return [];
  const source = withBases(open(path, naming.id, [naming.id], options), [naming.id], options);
  if (source.some(({ document }) => document.mapping)) {
    throw new LoadError(`${quoted(path)} has a mapping of its own, but a source schema describes the file as it is.`);
  }
  return source;
}

function overridden(name: string, text: string, defaultValue: Scalar | readonly Scalar[]): Scalar | Scalar[] {
  if (!isScalar(defaultValue))
    return text === ''
      ? []
      : text.split(',').map((item) => overridden(name, item.trim(), defaultValue[0] ?? '') as Scalar);
  if (typeof defaultValue === 'string') return text;
  if (isNumeric(defaultValue) && digitsOf(text) !== undefined) return numberFrom(text);
  if (typeof defaultValue === 'boolean' && /^(true|false)$/i.test(text)) return text.toLowerCase() === 'true';
  throw new UserError(
    `The parameter ${name} is ${isNumeric(defaultValue) ? 'a number' : 'true or false'}, but ${quoted(text)} was given.`,
  );
}

function withParams(schema: Schema, given: Readonly<Record<string, string>>): Schema {
  const entries = Object.entries(schema.params).map(([name, defaultValue]) => {
    const text = Object.hasOwn(given, name) ? given[name] : undefined;
    return [name, text === undefined ? defaultValue : overridden(name, text, defaultValue)];
  });
  return { ...schema, params: Object.fromEntries(entries) as Params };
}

/** Reads a document, merges its bases, and finds every error that can be found without data. */
export function loadSchema(text: string, options: LoadOptions = {}): Loaded {
  const parsed = parseSchemaDocument(text);
  const { document } = parsed;
  const refused = { schema: undefined, document, merged: undefined, missing: [] };
  const structureErrors = structureDiagnostics(parsed);
  if (!document || structureErrors.length > 0) return { ...refused, diagnostics: structureErrors };

  const sourceKey = document.mapping?.source === undefined ? ['extends'] : ['mapping', 'source'];
  let layers: ParsedLayer[] | undefined;
  let source: ParsedLayer[];
  try {
    layers = withBases({ id: options.file ?? 'this document', file: undefined, document, parsed }, [], options);
    source = sourceLayers(layers, options);
  } catch (error) {
    if (!(error instanceof LoadError)) throw error;
    return {
      ...refused,
      missing: error.missing,
      diagnostics: [parsed.diagnose(error.message, layers ? sourceKey : ['extends'])],
    };
  }

  const { params = {} } = options;
  const input = source.length > 0 ? withParams(resolveLayers(source), params) : undefined;
  const schema = withParams(resolveLayers(layers, input), params);
  const declared = Object.keys({ ...input?.params, ...schema.params });
  const unknown = Object.keys(params).find((name) => !declared.includes(name));
  if (unknown !== undefined)
    throw new UserError(`The schema has no parameter ${quoted(unknown)}.${didYouMean(unknown, declared)}`);

  const others = [...source, ...layers];
  const toDiagnostic = ({ message, origin, span }: SemanticError): Diagnostic => {
    const other = others.find(({ file }) => file !== undefined && file === origin.file);
    if (!other) return parsed.diagnose(message, origin.path, { span });
    const there = describeDiagnostic(other.id, other.parsed.diagnose(message, origin.path, { span }));
    return parsed.diagnose(there, source.includes(other) ? sourceKey : ['extends']);
  };
  const diagnostics = [...(input ? verifySemantics(input) : []), ...verifySemantics(schema)].map(toDiagnostic);
  if (diagnostics.length > 0) return { ...refused, diagnostics };
  return { schema, document, merged: mergeDocuments(layers.map((layer) => layer.document)), diagnostics, missing: [] };
}

/** As `loadSchema`, but throws a `UserError` that lists the errors. */
export function requireSchema(text: string, options: LoadOptions = {}): { schema: Schema; merged: SchemaDocument } {
  const { schema, merged, diagnostics } = loadSchema(text, options);
  if (schema && merged) return { schema, merged };
  throw new UserError(
    diagnostics.map((diagnostic) => describeDiagnostic(options.file ?? 'The schema', diagnostic)).join('\n'),
  );
}
