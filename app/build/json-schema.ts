import { fileURLToPath } from 'node:url';
import { type Plugin, runnerImport } from 'vite';

type Generator = typeof import('../../packages/schema/src/document/json-schema.ts');

/** Publishes the document's JSON Schema, for editors. */
export function jsonSchema(): Plugin {
  const path = fileURLToPath(new URL('../../packages/schema/src/document/json-schema.ts', import.meta.url));
  return {
    name: 'json-schema',
    apply: 'build',
    async generateBundle() {
      const { module } = await runnerImport<Generator>(path);
      const source = `${JSON.stringify(module.documentJsonSchema(), null, 2)}\n`;
      this.emitFile({ type: 'asset', fileName: 'schema.json', source });
    },
  };
}
