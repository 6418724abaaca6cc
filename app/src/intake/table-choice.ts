import type { ImportedTable } from '@schema-studio/formats';
import { create } from 'zustand';

export interface TableChoice {
  readonly fileName: string;
  readonly tables: readonly ImportedTable[];
  /** With none, where the user cancels. */
  answer(chosen: readonly ImportedTable[]): void;
}

export const useTableChoice = create<{ readonly choice?: TableChoice }>(() => ({}));

/** Asks which of a file's tables to import. */
export function chooseTables(fileName: string, tables: readonly ImportedTable[]): Promise<readonly ImportedTable[]> {
  return new Promise((resolve) => {
    const answer: TableChoice['answer'] = (chosen) => {
      useTableChoice.setState({ choice: undefined });
      resolve(chosen);
    };
    useTableChoice.setState({ choice: { fileName, tables, answer } });
  });
}
