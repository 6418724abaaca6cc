import { expect, test } from 'vitest';
import { column, jsonLines, lines, onNativeBuild, written } from '../testing/harness.ts';

const append = (...fields) => ({ mode: 'append', fields });
const trim = (to) => ({ to, transforms: [{ transform: 'trim' }] });
const comma = (to) => ({ to, transforms: [{ transform: 'replace', pattern: ',', with: '.' }] });

onNativeBuild(({ validate }) => {
  /** Also checks that the clean file passes the same schema. */
  async function clean(document, content, format = 'csv') {
    const validation = await validate(document, content);
    const chunks = [];
    const sink = (bytes) => void chunks.push(bytes);
    const { notices } = await validation.write({ rows: 'valid' }, format, sink, { isClean: true });
    const text = Buffer.concat(chunks).toString();
    const file = ['xlsx', 'parquet'].includes(format) ? new Blob(chunks) : text;
    const again = await validate(document, file);
    expect(again.outcome.problems).toEqual([]);
    return { text, file, notices, validation, again };
  }

  test('valid cells and the names of the columns stay as the file has them', async () => {
    const columns = [
      column('at', 'timestamptz'),
      column('ok', 'boolean', { aliases: ['fine'], parse: { true_values: ['Yes'], false_values: ['No'] } }),
      column('size', 'float64', { nullable: true, parse: { nulls: ['NA', '-999'] } }),
      column('price', 'decimal', { precision: 6, scale: 3, default: 0 }),
    ];
    const file = lines(
      'fine,Size,price,at,other',
      'Yes,18,12.96,2026-10-01T00:00:00+02:00,007',
      'no,NA,,2026-10-01 08:00,',
      'No,-999,1,2026-10-01,x',
    );
    expect(await clean({ columns }, `${file}maybe,1,1,2026-10-01,\n`)).toMatchObject({ text: file, notices: [] });
  });

  test('what parse repairs is in the first notation, counted, and shown in the grid', async () => {
    const columns = [
      column('day', 'date', { parse: { format: ['%d.%m.%y', 'iso'] } }),
      column('ok', 'boolean', { parse: { true_values: ['true', '1', 'ja'] } }),
      column('n', 'int64', { nullable: true, parse: { nulls: ['n/a', 'oops'] } }),
      column('at', 'time', { parse: { format: ['%Hh%M', 'iso'] } }),
    ];
    const file = lines('day,ok,n,at', '1.4.26,1,n/a,8h05', ' 2026-04-13,Ja,oops,09:30', '1950-01-02,false,3,09:30:15');
    const { text, notices, validation } = await clean({ columns, mapping: append(trim('day')) }, file);
    expect(text).toBe(lines('day,ok,n,at', '1.4.26,1,n/a,8h05', '13.04.26,true,,09h30', '1950-01-02,false,3,09:30:15'));
    expect(notices).toEqual([expect.stringContaining('Wrote 4 values in "day", "ok", "n" and "at"')]);
    const { rows } = await validation.page({ rows: 'all' }, 0, 2);
    expect(rows.map(({ cells }) => cells)).toEqual([
      ['1.4.26', '1', 'n/a', '8h05'],
      ['13.04.26', 'true', null, '09h30'],
    ]);
    expect(validation.outcome.editTargets.map(({ isMapped }) => isMapped)).toEqual([true, true, true, true]);
  });

  test.each([false, true])('a repair under an alias stays in its column (strict: %s)', async (strict) => {
    const columns = [column('status', 'string', { aliases: ['state'] }), column('n', 'int64')];
    const { text } = await clean({ strict, columns, mapping: append(trim('status')) }, lines('state,n', ' paid,01'));
    expect(text).toBe(lines('state,n', 'paid,01'));
  });

  test('added and dropped columns are named', async () => {
    const columns = [column('n', 'int64'), column('twice', 'int64')];
    const document = { strict: 'filter', columns, mapping: append({ to: 'twice', expr: 'n * 2' }) };
    expect(await clean(document, lines('n,x', '+2,a'))).toMatchObject({
      text: lines('n,twice', '+2,4'),
      notices: ['The mapping adds "twice".', expect.stringMatching(/^Dropped.*"x"/)],
    });
  });

  test('JSON keeps its kinds and absent keys', async () => {
    const columns = [column('n', 'float64'), column('m', 'int64', { nullable: true, required: false })];
    const file = jsonLines({ n: 18, m: '7', o: { a: [1] } }, { n: '1,5' }, { n: '2', m: null });
    const { text } = await clean({ columns, mapping: append(comma('n')) }, file, 'jsonl');
    expect(text).toBe(file.replace('"1,5"', '1.5'));
  });

  test('a sheet keeps its dates, numbers and texts', async () => {
    const columns = [column('day', 'date'), column('at', 'timestamp'), column('t', 'time'), column('n', 'int64')];
    const source = await validate({ columns }, lines('day,at,t,n,s', '2026-04-01,2026-04-01T10:30:00,08:05,7,007'));
    const chunks = [];
    await source.write({ rows: 'valid' }, 'xlsx', (bytes) => void chunks.push(bytes));
    const { validation, again } = await clean({ columns, mapping: append(trim('day')) }, new Blob(chunks), 'xlsx');
    expect(again.frame.file.columns).toEqual(validation.frame.file.columns);
    expect(await written(again, { rows: 'valid' })).toBe(await written(source, { rows: 'valid' }));
  });

  test('Parquet keeps its stored types, with the repair and without the rejected row', async () => {
    const price = column('price', 'decimal', { precision: 6, scale: 2 });
    const columns = [column('day', 'date'), column('n', 'int32'), price, column('s', 'string')];
    const rows = lines('day,n,price,s', '2026-04-01,7,1.50, paid', '2026-04-02,8,2.00,lost');
    const chunks = [];
    await (await validate({ columns }, rows)).write({ rows: 'valid' }, 'parquet', (bytes) => void chunks.push(bytes));
    const paid = column('s', 'string', { checks: [{ check: 'isin', values: ['paid'] }] });
    const document = { columns: columns.with(3, paid), mapping: append(trim('s')) };
    const { validation, again, file } = await clean(document, new Blob(chunks), 'parquet');
    expect(again.frame.file.columns).toEqual(validation.frame.file.columns);
    const stored = await validate({ columns }, file);
    expect(await written(stored, { rows: 'valid' }, 'csv')).toBe(lines('day,n,price,s', '2026-04-01,7,1.50,paid'));
  });

  test("a mapping that replaces the columns gives the target's converted rows", async () => {
    const document = {
      columns: [column('n', 'float64')],
      mapping: { mode: 'replace', fields: [{ to: 'n', from: 'a' }] },
    };
    const validation = await validate(document, lines('a,b', '18,x'));
    expect(await written(validation, { rows: 'valid' }, 'csv', { isClean: true })).toBe(lines('n', '18.0'));
  });
});
