export { hasEscapedText } from './csv.ts';
export { type Loss, LossCounter } from './losses.ts';
export { type OutputFormat, outputFormatOf, outputFormats } from './output-format.ts';
export { type CellStyle, csvDelimiters, type OutputRow, type OutputTable, type WriteOptions } from './output-table.ts';
export { writeTable } from './write-table.ts';
