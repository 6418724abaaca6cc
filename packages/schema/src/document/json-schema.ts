import { z } from 'zod';
import { documentDefinition } from './definition.ts';

type JsonSchema = z.core.JSONSchema.BaseSchema;

/** Zod describes what its preprocessing gives. People write what it takes: any scalar for text, one item for a list. */
function widen({ zodSchema, jsonSchema }: { zodSchema: z.core.$ZodTypes; jsonSchema: JsonSchema }): void {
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
