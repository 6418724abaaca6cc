import type { Format } from './format.ts';
import { frictionlessFormats } from './frictionless/index.ts';
import { jsonSchemaFormats } from './json-schema/index.ts';
import { marshmallowFormats } from './marshmallow/index.ts';
import { odcsFormats } from './odcs/index.ts';
import { ownFormats } from './own/index.ts';
import { panderaFormats } from './pandera/index.ts';
import { postgresFormats } from './postgres/index.ts';
import { pydanticFormats } from './pydantic/index.ts';
import { sparkFormats } from './spark/index.ts';
import { sparkJobFormats } from './spark-job/index.ts';
import { sqlalchemyFormats } from './sqlalchemy/index.ts';
import { typescriptFormats } from './typescript/index.ts';
import { zodFormats } from './zod/index.ts';

/** In the order in which they are listed, and in which their importers are tried. */
export const formats: readonly Format[] = [
  ...ownFormats,
  ...typescriptFormats,
  ...zodFormats,
  ...sparkFormats,
  ...sparkJobFormats,
  ...panderaFormats,
  ...pydanticFormats,
  ...marshmallowFormats,
  ...sqlalchemyFormats,
  ...frictionlessFormats,
  ...jsonSchemaFormats,
  ...odcsFormats,
  ...postgresFormats,
];
