import { closestName, parseSchemaDocument, type ReadOptions } from '@schema-studio/schema';
import { Command, InvalidArgumentError, Option } from 'commander';
import { version } from '../../../package.json' with { type: 'json' };

type Pairs = Readonly<Record<string, string>>;

function pair(text: string, earlier: Pairs = {}): Pairs {
  const [, name, value = ''] = /^([^=]+)=(.*)$/s.exec(text) ?? [];
  if (name === undefined) throw new InvalidArgumentError('Write it as NAME=VALUE.');
  return { ...earlier, [name]: value };
}

function port(text: string): number {
  if (/^\d{1,5}$/.test(text) && Number(text) < 65536) return Number(text);
  throw new InvalidArgumentError('A port is a number from 0 to 65535.');
}

/** One key of the document's `read`, checked as it would be there. */
function readSetting(text: string, earlier: ReadOptions = {}): ReadOptions {
  const entries = Object.entries(pair(text)).map(([key, value]) => [
    key,
    /^(\d+|true|false)$/.test(value) ? JSON.parse(value.replace(/^0+(?=\d)/, '')) : value.replace('\\t', '\t'),
  ]);
  const { document, diagnostics } = parseSchemaDocument(
    JSON.stringify({ version: 1, read: Object.fromEntries(entries) }),
  );
  if (!document) throw new InvalidArgumentError(diagnostics.map(({ message }) => message).join(' '));
  return { ...earlier, ...document.read };
}

/** Each command's code is loaded only when it runs. */
export function program(): Command {
  const root = new Command('schema-studio')
    .description('Draft, edit and check data schemas. Without a command, serves the studio on this machine.')
    .version(version)
    .exitOverride()
    .enablePositionalOptions()
    .showHelpAfterError('Add --help for usage.')
    .addHelpText('after', '\nExit codes: 0 valid; 1 the data has an error; 2 it could not run.');

  root
    .option('--port <number>', 'the port to serve on (default: 4173)', port)
    .helpCommand(true)
    .action(async (options) => {
      const [unknown] = root.args;
      if (unknown === undefined) return (await import('./commands/serve.ts')).serve(options);
      const known = closestName(
        unknown,
        root.commands.map((command) => command.name()),
      );
      root.error(
        `error: unknown command '${unknown}'${
          known
            ? `
(Did you mean ${known}?)`
            : ''
        }`,
      );
    });

  const dataCommand = (name: string, description: string): Command =>
    root
      .command(name)
      .description(description)
      .argument('<file>', 'CSV or other delimited text, JSON, JSON Lines, Parquet, Arrow or xlsx')
      .option('--read <key=value>', "a read option, such as delimiter=';' or sheet=2; may be repeated", readSetting)
      .option('--memory-limit <size>', 'the memory that DuckDB may use, such as 1GB; the rest spills to disk');

  dataCommand('read', 'print the rows as JSON Lines, with the types of the draft schema')
    .option('--raw', 'print the cells of delimited text as strings')
    .action(async (file, options) => (await import('./commands/read.ts')).read(file, options));

  dataCommand('infer', 'print a draft schema')
    .option('--json', 'print the schema as JSON')
    .addOption(
      new Option('--checks <which>', 'which checks to draft; tight adds the observed bounds')
        .choices(['none', 'safe', 'tight'])
        .default('safe'),
    )
    .addOption(
      new Option('--fit <values>', 'all accepts every value; most drafts what nearly all hold, so that the rest fail')
        .choices(['all', 'most'])
        .default('all'),
    )
    .action(async (file, options) => (await import('./commands/infer.ts')).infer(file, options));

  dataCommand('validate', 'map, convert and check a file')
    .requiredOption('--schema <file>', 'the schema')
    .option('--json', 'print the report as JSON')
    .option(
      '--valid <out>',
      'write the valid rows, converted; the extension selects .csv, .json, .jsonl, .parquet or .xlsx',
    )
    .option('--rejected <out>', 'write the rejected rows, with their original values and the errors column')
    .option('--all <out>', 'write every row, with the errors column')
    .option('--errors-column <name>', 'the name of that column (default: _errors)')
    .option('--exact-text', 'in CSV, do not escape text that a spreadsheet would take for a formula')
    .option('--table <name=file>', 'a second file, for foreign_key, join and patch; may be repeated', pair)
    .option('--param <name=value>', 'override a parameter of the schema; may be repeated', pair)
    .addOption(
      new Option('--depth <what>', 'check only the header and stored types, or only the values')
        .choices(['schema', 'data', 'all'])
        .default('all'),
    )
    .option('--fail-fast', 'stop at the first error')
    .option('--html <out>', 'write an HTML report')
    .option('--junit <out>', 'write a JUnit XML report')
    .action(async (file, options) => (await import('./commands/validate.ts')).validate(file, options));

  root
    .command('convert')
    .description('print a schema in another format; anything lost is listed on standard error')
    .argument('<schema>', "a Schema Studio document, or another tool's schema")
    .requiredOption('--to <format>', 'the format to write; "schema-studio formats" lists them')
    .option('--from <format>', 'the format to read, if it is not detected')
    .option('--table <name>', 'the table to use, if the file has several')
    .option('--option <name=value>', "one of the format's options, such as backend=polars", pair)
    .action(async (schema, options) => (await import('./commands/convert.ts')).convert(schema, options));

  root
    .command('diff')
    .description('list what changed between two schemas; exits 1 if a change is breaking')
    .argument('<old>', "a Schema Studio document, or another tool's schema")
    .argument('<new>', 'the schema to compare it with')
    .option('--json', 'print the changes as JSON')
    .addOption(
      new Option('--fail-on <which>', 'the changes that give exit code 1')
        .choices(['breaking', 'producers', 'consumers', 'any'])
        .default('breaking'),
    )
    .option('--from-old <format>', 'the format of the old schema, if it is not detected')
    .option('--from-new <format>', 'the format of the new schema, if it is not detected')
    .option('--table <name>', 'the table to use, if a file has several')
    .action(async (old, now, options) => (await import('./commands/diff.ts')).diff(old, now, options));

  root
    .command('formats')
    .description('list the formats of convert, and their options')
    .action(async () => (await import('./commands/convert.ts')).listFormats());

  // Set last, since commands inherit it: the root action then reports an unknown command itself.
  return root.allowExcessArguments();
}
