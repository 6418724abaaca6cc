import { schemaOf } from '@schema-studio/schema';
import { expect, test } from 'vitest';
import { column, lines, onNativeBuild } from '../../../packages/engine/src/testing/harness.ts';
import { findForeignKeys } from './foreign-keys.ts';

const columns = [column('id', 'int64'), column('qty', 'int64'), column('customer_id', 'int64', { nullable: true })];
const schema = schemaOf({ version: 1, columns: [...columns, column('Who "by"', 'string'), column('town', 'string')] });
const orders = lines(
  'id,qty,customer_id,"Who ""by""",town',
  '1,1,1,ab,Ulm',
  '2,2,9,ab,Ulm',
  '3,1,,cd,Rom',
  '4,3,2,ef,Ulm',
);
const customers = lines('id,handle,town', '1,ab,Ulm', '2,cd,Ulm', '3,ef,Rom', '4,gh,Rom');

onNativeBuild(({ engine, load }) => {
  test('keys are found by name and values, and not among chance numbers or repeated values', async () => {
    const [data, second] = [await load(orders), await load(customers)];
    const validate = (table) => async (tried) =>
      (await (await engine()).validate({ schema: tried, table, tables: { customers: second } })).outcome;
    const search = { schema, table: 'customers', header: ['id', 'handle', 'town'] };
    expect(await findForeignKeys({ ...search, validateData: validate(data), validateTable: validate(second) })).toEqual(
      [
        { column: 'Who "by"', reference: 'handle', filled: 4, found: 4 },
        { column: 'customer_id', reference: 'id', filled: 3, found: 2 },
      ],
    );
  });
});
