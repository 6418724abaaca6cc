// The state alone. Its actions are plain functions in the files beside this one, so the first screen loads none of them.
import type { Correction, Draft, RowFilter, Sort, ValueFilter } from '@schema-studio/engine';
import type { Loss } from '@schema-studio/formats';
import type { Loaded, ReadOptions, Schema, SchemaDocument } from '@schema-studio/schema';
import { create } from 'zustand';
import type { TableInfo, ValidationInfo } from '../engine/types.ts';
import type { History } from './history.ts';

export interface OpenSchema {
  /** `orders.schema.yaml`: what `extends` and `mapping.source` find it by. */
  readonly file: string;
  /** Tells one piece of work from another of the same name. A file that is opened over this one has a new key. */
  readonly key: string;
  readonly history: History;
  /** The text as it was opened. */
  readonly opened: string;
  /** The text of the schema of this name that it was opened over. */
  readonly replaced?: string;
  /** If it began as a draft: the drafted text and its notices. */
  readonly draft?: Draft & { readonly text: string; readonly provisional: boolean };
  /** If it was imported: the format, and the losses. */
  readonly imported?: { readonly format: string; readonly losses: readonly Loss[] };
  /** The last version without errors. */
  readonly lastValid?: ValidSchema;
}

export interface ValidSchema {
  readonly text: string;
  readonly schema: Schema;
  readonly document: SchemaDocument;
  readonly merged: SchemaDocument;
}

export interface SchemaState {
  readonly schemas: readonly OpenSchema[];
  /** The file of the current schema. The next three follow from it and from `schemas`. */
  readonly file: string | undefined;
  readonly text: string;
  /** What `text` gives: its diagnostics, and the schemas that it misses. It lags while a long text is typed. */
  readonly loaded: Loaded | undefined;
  /** The active schema: that of `text`, or the last valid one if `loaded` has diagnostics. */
  readonly validSchema: ValidSchema | undefined;
}

export interface DataFile {
  readonly file: File;
  readonly table: TableInfo;
  /** The overrides that it was read with. */
  readonly read: ReadOptions;
}

/** Long work that the user waits for. */
export interface Task {
  readonly id: number;
  readonly label: string;
  /** From 0 to 1, where it is known. */
  readonly progress?: number;
  /** A task cancels the one before it in the same slot. */
  readonly slot?: string;
  cancel(): void;
}

export interface DataState {
  readonly data: DataFile | undefined;
  /** The first rows of a large file that is still loading. They are shown in place of `data`. */
  readonly firstRows: TableInfo | undefined;
  /** The edited cells and left-out rows, with the file and the reading that they belong to. */
  readonly corrections: (Pick<DataFile, 'file' | 'read'> & { readonly list: readonly Correction[] }) | undefined;
  /** Second files, by the names that checks and steps know them by. */
  readonly tables: Readonly<Record<string, DataFile>>;
  readonly tasks: readonly Task[];
  /** Why the document's `read` could not be applied. `data` is then as it was read before. */
  readonly readFailure: string | undefined;
  /** Whether a load has failed or been cancelled and left `data` in place. The next edit or load clears it. */
  readonly isPreviousData: boolean;
  /** The data file that the current one replaced, until the user has chosen what the new one is for. */
  readonly replaced: File | undefined;
  /** Set after the engine has failed, with the files that were lost with it. */
  readonly crash: { readonly message: string; readonly data?: File; readonly tables: Record<string, File> } | undefined;
}

export interface Result extends ValidationInfo {
  readonly table: TableInfo;
  /** The schema validated against. Undefined if there was no valid schema, so that the rows are only shown. */
  readonly schema: Schema | undefined;
  readonly file: string | undefined;
}

export type Checking =
  | { readonly status: 'idle' | 'running' | 'done' | 'cancelled' }
  | { readonly status: 'failed'; readonly message: string };

export interface ResultState {
  /** The last result for this data. It is up to date only while `checking` is `done`. */
  readonly result: Result | undefined;
  readonly checking: Checking;
}

export type View = 'checks' | 'mapping' | 'compare';

export interface ViewState {
  /** Whether the user has gone back to the first screen. The work stays open behind it. */
  readonly isHome: boolean;
  readonly view: View;
  /** A column or a part of one, as problems name it; null for the table. */
  readonly selection: string | null;
  /** The rows by verdict and problem. The grid combines it with the next three. */
  readonly filter: RowFilter;
  readonly search: string;
  readonly valueFilters: readonly ValueFilter[];
  readonly sort: Sort | undefined;
  /** The structs whose fields the grid shows as columns. */
  readonly openStructs: readonly string[];
}

export type StudioState = SchemaState & DataState & ResultState & ViewState;

export const useStudio = create<StudioState>(() => ({
  schemas: [],
  file: undefined,
  text: '',
  loaded: undefined,
  validSchema: undefined,

  data: undefined,
  firstRows: undefined,
  corrections: undefined,
  tables: {},
  tasks: [],
  readFailure: undefined,
  isPreviousData: false,
  replaced: undefined,
  crash: undefined,

  result: undefined,
  checking: { status: 'idle' },

  isHome: false,
  view: 'checks',
  selection: null,
  filter: { rows: 'all' },
  search: '',
  valueFilters: [],
  sort: undefined,
  openStructs: [],
}));

export const currentSchema = ({ schemas, file }: SchemaState): OpenSchema | undefined =>
  schemas.find((open) => open.file === file);

export const shownTable = ({ firstRows, data }: DataState): TableInfo | undefined => firstRows ?? data?.table;

/** Whether the active schema's paths match the text, so that a form may edit it. */
export const isEditable = ({ validSchema, loaded }: SchemaState): boolean =>
  validSchema !== undefined && loaded?.schema === validSchema.schema;

/** Whether the result on screen is out of date for the active schema. */
export const isStale = ({ checking }: ResultState): boolean => checking.status !== 'done';
