import type { PluginOption } from 'vite';
import { contentPolicy } from './content-policy.ts';
import { jsonSchema } from './json-schema.ts';
import { lazyChunks } from './lazy-chunks.ts';
import { manual } from './manual.ts';
import { notices } from './notices.ts';
import { packedEngine } from './packed-engine.ts';
import { serviceWorker } from './service-worker.ts';

const ofStudio = notices('Schema Studio');
const ofCommand = notices('The schema-studio command');

export const studioPlugins = (): PluginOption[] => [
  contentPolicy(),
  jsonSchema(),
  manual(),
  ofStudio.gather(),
  ofStudio.write(),
  serviceWorker(),
];

export const workerPlugins = (): PluginOption[] => [packedEngine(), lazyChunks(), ofStudio.gather()];

export const commandPlugins = (): PluginOption[] => [ofCommand.gather(), ofCommand.write()];
