import type { Format } from './format.ts';
import { frictionlessFormat } from './frictionless/index.ts';
import { jsonSchemaFormat } from './json-schema/index.ts';
import { marshmallowFormat } from './marshmallow/index.ts';
import { odcsFormat } from './odcs/index.ts';
import { ownFormats } from './own/index.ts';
import { panderaFormats } from './pandera/index.ts';
import { postgresFormat } from './postgres/index.ts';
import { pydanticFormat } from './pydantic/index.ts';
import { sparkFormats } from './spark/index.ts';
import { sparkJobFormats } from './spark-job/index.ts';
import { sqlalchemyFormats } from './sqlalchemy/index.ts';
import { typescriptFormat } from './typescript/index.ts';
import { zodFormat } from './zod/index.ts';

/** In the order in which they are listed, and in which their importers are tried. */
export const formats: readonly Format[] = [
  ...ownFormats,
  typescriptFormat,
  zodFormat,
  ...sparkFormats,
  ...sparkJobFormats,
  ...panderaFormats,
  pydanticFormat,
  marshmallowFormat,
  ...sqlalchemyFormats,
  frictionlessFormat,
  jsonSchemaFormat,
  odcsFormat,
  postgresFormat,
];
