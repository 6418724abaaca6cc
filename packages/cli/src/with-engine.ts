import { basename } from 'node:path';
import { Engine, type RawTable } from '@schema-studio/engine';
import { openNativeDatabase } from '@schema-studio/engine/native';
import { type ReadOptions, UserError } from '@schema-studio/schema';
import { openFile } from './files.ts';
import { clearProgress, showProgress } from './terminal.ts';

export interface DataOptions {
  readonly memoryLimit?: string;
  /** Settings of the document's `read`, from the command line. */
  readonly read?: ReadOptions;
}

export async function withEngine({ memoryLimit }: DataOptions, work: (engine: Engine) => Promise<void>): Promise<void> {
  const engine = new Engine(await openNativeDatabase({ memoryLimit }), { once: true });
  try {
    await work(engine);
  } finally {
    clearProgress();
    await engine.close();
  }
}

export async function loadFile(engine: Engine, path: string, read: ReadOptions = {}): Promise<RawTable> {
  const file = await openFile(path);
  try {
    return await engine.load(file, read, {
      onProgress: (_, share) => showProgress(`Reading ${basename(path)}`, share),
    });
  } catch (error) {
    throw error instanceof UserError ? new UserError(`${path}: ${error.message}`) : error;
  }
}
