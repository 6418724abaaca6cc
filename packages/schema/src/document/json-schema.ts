import { z } from 'zod';
import { documentDefinition } from './definition.ts';
import { sectionKeys } from './parse.ts';

type JsonSchema = z.core.JSONSchema.BaseSchema;

/** Zod describes a tidied document. People may leave a section empty, and write a number as text or an item as a list. */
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

/** The document's JSON Schema, for editors. It knows the document's form; what the document means, only loading does. */
export function documentJsonSchema(): JsonSchema {
  return {
    ...z.toJSONSchema(documentDefinition, { target: 'draft-7', unrepresentable: 'any', override: widen }),
    title: 'Schema Studio document',
  };
}
