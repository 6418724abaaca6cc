import { UserError } from '@schema-studio/schema';
import { counted } from './wording.ts';

/** How much of its file a reader has accounted for, against how much the file holds. */
export interface Count {
  readonly unit: 'byte' | 'row' | 'cell';
  readonly read: number;
  readonly total: number;
}

/** Every reader passes through here, since a verdict on part of a file would look like a verdict on all of it. */
export function checkComplete({ unit, read, total }: Count, cause: string): void {
  if (read >= total) return;
  throw new UserError(`${cause} Of ${counted(total, unit)}, ${(total - read).toLocaleString('en')} cannot be read.`);
}
