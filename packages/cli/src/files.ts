import { randomBytes } from 'node:crypto';
import { createReadStream, mkdtempSync, readFileSync, realpathSync, rmSync, statSync } from 'node:fs';
import { access, chmod, constants, open, rename, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { basename, dirname, join, resolve } from 'node:path';
import type { Sink } from '@schema-studio/engine';
import { messageOf, UserError } from '@schema-studio/schema';
import { diskFile } from './disk-file.ts';

const causes: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file or folder',
  EISDIR: 'it is a folder',
  ENOTDIR: 'a part of its path is not a folder',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
};

function failure(verb: 'read' | 'write', path: string, error: unknown): unknown {
  if (!(error instanceof Error && 'code' in error && 'syscall' in error)) return error;
  return new UserError(`Cannot ${verb} ${path}: ${causes[String(error.code)] ?? messageOf(error)}.`);
}

/** A file as the browser would hand it over. A pipe, which cannot be read twice, is copied to disk first. */
export async function openFile(path: string): Promise<File> {
  try {
    await access(path, constants.R_OK);
    const stats = statSync(path);
    // Virtual file systems give a size of 0 for files that have content.
    if (stats.isFile() && stats.size > 0) return diskFile(path, basename(path), stats);
    const copy = await temporaryCopy(path);
    return diskFile(copy, basename(path), statSync(copy));
  } catch (error) {
    throw failure('read', path, error);
  }
}

let copyFolder: string | undefined;
let copyCount = 0;

async function temporaryCopy(path: string): Promise<string> {
  async function* chunks(): AsyncGenerator<Uint8Array> {
    try {
      yield* createReadStream(path);
    } catch (error) {
      throw failure('read', path, error);
    }
  }
  try {
    if (copyFolder === undefined) {
      const folder = mkdtempSync(join(tmpdir(), 'schema-studio-input-'));
      process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
      copyFolder = folder;
    }
    const copy = join(copyFolder, String(++copyCount));
    await writeFile(copy, chunks());
    return copy;
  } catch (error) {
    throw failure('write', `a copy of ${path} in ${tmpdir()}`, error);
  }
}

/** UTF-8, or UTF-16 as Windows saves it. */
export function readText(path: string): string {
  try {
    const bytes = readFileSync(path);
    const encoding =
      bytes[0] === 0xff && bytes[1] === 0xfe
        ? 'utf-16le'
        : bytes[0] === 0xfe && bytes[1] === 0xff
          ? 'utf-16be'
          : 'utf-8';
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch (error) {
    throw error instanceof TypeError
      ? new UserError(`Cannot read ${path}: it is not text in UTF-8.`)
      : failure('read', path, error);
  }
}

/** The same for all paths that lead to one file. */
export function canonical(path: string): string {
  try {
    return realpathSync(path);
  } catch {
    return resolve(path);
  }
}

/** Writes each output to a temporary file beside its target, and renames them only once all are complete. */
export class Outputs {
  readonly #pending = new Map<string, string>();

  constructor() {
    process.on('exit', () => {
      for (const temporary of this.#pending.keys()) rmSync(temporary, { force: true });
    });
  }

  async write<Result>(path: string, fill: (sink: Sink) => Promise<Result>): Promise<Result> {
    try {
      const target = canonical(path);
      const old = statSync(target, { throwIfNoEntry: false });
      // A device or a pipe cannot be replaced, and opening a folder fails.
      const isReplaced = !old || old.isFile();
      const temporary = isReplaced
        ? join(dirname(target), `.${basename(target)}.${randomBytes(4).toString('hex')}`)
        : path;
      const handle = await open(temporary, isReplaced ? 'wx' : 'w');
      if (isReplaced) this.#pending.set(temporary, target);
      if (old && isReplaced) await chmod(temporary, old.mode);
      return await fill((bytes) => handle.writeFile(bytes)).finally(() => handle.close());
    } catch (error) {
      throw failure('write', path, error);
    }
  }

  writeText(path: string, text: string): Promise<void> {
    return this.write(path, async (sink) => sink(new TextEncoder().encode(text)));
  }

  async commit(): Promise<void> {
    for (const [temporary, target] of this.#pending) {
      await rename(temporary, target).catch((error: unknown) => Promise.reject(failure('write', target, error)));
    }
    this.#pending.clear();
  }
}
