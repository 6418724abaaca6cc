import { UserError } from '@schema-studio/schema';

export type OutputFormat = 'csv' | 'json' | 'jsonl' | 'parquet' | 'xlsx';

export const outputFormats: readonly {
  id: OutputFormat;
  label: string;
  /** With their dot, the usual one first. */
  extensions: readonly string[];
  mimeType: string;
}[] = [
  { id: 'csv', label: 'CSV', extensions: ['.csv'], mimeType: 'text/csv' },
  { id: 'json', label: 'JSON', extensions: ['.json'], mimeType: 'application/json' },
  { id: 'jsonl', label: 'JSON Lines', extensions: ['.jsonl', '.ndjson'], mimeType: 'application/x-ndjson' },
  { id: 'parquet', label: 'Parquet', extensions: ['.parquet'], mimeType: 'application/vnd.apache.parquet' },
  {
    id: 'xlsx',
    label: 'Excel',
    extensions: ['.xlsx'],
    mimeType: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
  },
];

export function outputFormatOf(path: string): OutputFormat {
  const lowerCase = path.toLowerCase();
  const format = outputFormats.find(({ extensions }) => extensions.some((ending) => lowerCase.endsWith(ending)));
  if (format) return format.id;
  const endings = outputFormats.flatMap(({ extensions }) => extensions).join(', ');
  throw new UserError(`Cannot tell which format to write from the name "${path}". End it with one of ${endings}.`);
}
