import { describeLoss, exportSchema, formatNamed, formats } from '@schema-studio/formats';
import { openSchema, type SchemaOptions } from '../schema-file.ts';
import { print, printMessage } from '../terminal.ts';

export interface ConvertOptions extends SchemaOptions {
  readonly to: string;
  readonly option?: Readonly<Record<string, string>>;
}

export async function convert(path: string, options: ConvertOptions): Promise<void> {
  const { id } = formatNamed(options.to);
  const { text, losses } = exportSchema(id, await openSchema(path, options), options.option);
  for (const loss of losses) printMessage(`Lost in writing ${id}: ${describeLoss(loss)}`);
  await print(text.endsWith('\n') ? text : `${text}\n`);
}

export function listFormats(): Promise<void> {
  const lines = formats.map(({ id, title, group, importer, options = [] }) => {
    const choices = options.map(
      ({ name, choices }) => ` --option ${name}=${choices.map(({ value }) => value).join('|')}`,
    );
    return `${id.padEnd(14)}${(importer || group === 'Schema Studio' ? 'in, out' : 'out').padEnd(9)}${title}${choices.join('')}\n`;
  });
  return print(lines.join(''));
}
