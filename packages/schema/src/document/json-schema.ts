import { z } from 'zod';
import { documentDefinition } from './definition.ts';
import { sectionKeys } from './parse.ts';

type JsonSchema = z.core.JSONSchema.BaseSchema;

/**
 * Zod describes the normalised document. People may also leave a section empty, or write a number for text or one item
 * for a list.
 */
function widen({ zodSchema, jsonSchema }: { zodSchema: z.core.$ZodTypes; jsonSchema: JsonSchema }): void {
  for (const key of sectionKeys) {
    const section = jsonSchema.properties?.[key];
    // The `columns` of a check are no section, and may not be empty.
    if (typeof section === 'object' && typeof section.type === 'string' && !section.minItems)
      Object.assign(section, { type: [section.type, 'null'] });
  }
  if (zodSchema._zod.def.type !== 'pipe') return;
  const scalars = ['string', 'number', 'boolean'];
  if (jsonSchema.type === 'string') Object.assign(jsonSchema, { type: scalars });
  else if (jsonSchema.type === 'array') Object.assign(jsonSchema, { type: ['array', ...scalars] });
}

/** The document's JSON Schema, for editors. It covers the structure only; loading also checks the semantics. */
export function documentJsonSchema(): JsonSchema {
  return {
    ...z.toJSONSchema(documentDefinition, { target: 'draft-7', unrepresentable: 'any', override: widen }),
    title: 'Schema Studio document',
  };
}
