import { translatePattern, typescript } from '@schema-studio/compile';
import type { Exported, ExportInput, Loss } from '../format.ts';
import { LossTracker } from '../shared/loss-tracker.ts';
import { typeNameOf } from '../typescript/names.ts';
import { mapperHelpers } from './mapper-helpers.ts';
import { schemaHelpers } from './schema-helpers.ts';
import { type Mapper, writeMapper } from './write-mapper.ts';
import { writeSchema } from './write-schema.ts';

const { docComment, Program, Unprintable } = typescript;

function mapperIfAny(mapper: Mapper): { sections: string[]; losses: Loss[] } {
  try {
    return writeMapper(mapper);
  } catch (error) {
    if (!(error instanceof Unprintable)) throw error;
    mapper.tracker.markDropped(mapper.schema, 'mapping', `the mapping and the function map, since ${error.message}`);
    return { sections: [], losses: [] };
  }
}

export function exportZod({ schema }: ExportInput): Exported {
  const [name, tracker] = [typeNameOf(schema), new LossTracker(schema)];
  const program = new Program(
    (pattern) => translatePattern(pattern, 'none', 'ecmascript'),
    [schemaHelpers, mapperHelpers],
  );
  const code = writeSchema({ schema, program, tracker });
  const { mapping } = schema;
  const mapper = mapping && mapperIfAny({ name, schema, mapping, program, tracker });
  const sections = [
    "import { z } from 'zod';",
    `${docComment([schema.title, schema.description])}export const ${name}Schema = ${code};`,
    `export type ${name} = z.infer<typeof ${name}Schema>;`,
    ...(mapper?.sections ?? []),
  ];
  return { text: program.link(sections.join('\n\n')), losses: [...tracker.losses(), ...(mapper?.losses ?? [])] };
}
