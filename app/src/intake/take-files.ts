import { createRef } from 'react';
import { dismissErrors, toastFailure } from '../ui/toast.ts';

export const fileInput = createRef<HTMLInputElement>();

export const chooseFiles = (): void => fileInput.current?.click();

let loadWorkspace: (() => Promise<void>) | undefined;

/** Registers how to load the workspace, which this folder may not import. */
export function setWorkspaceLoader(load: () => Promise<void>): void {
  loadWorkspace = load;
}

/** Fetches the code that a file will need, at the first sign that one is coming. */
export function expectFiles(): void {
  // If this fails, opening the file fails too, and that is reported.
  Promise.all([import('./open-files.ts'), loadWorkspace?.()]).catch(() => undefined);
}

/** Opens data files and schemas alike, each as what its content shows it to be. */
export async function takeFiles(files: readonly File[]): Promise<void> {
  if (files.length === 0) return;
  dismissErrors();
  expectFiles();
  try {
    await (await import('./open-files.ts')).openFiles(files);
  } catch (error) {
    toastFailure('The file could not be opened', error);
  }
}
