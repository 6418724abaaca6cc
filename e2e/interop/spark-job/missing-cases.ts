// Files that lack a required column, or a source of the mapping.
import { column, lines } from '../../../packages/engine/src/testing/harness.ts';

const id = column('id', 'int64', { checks: [{ check: 'greater_than', value: 0 }] });
const csv = lines('id,g', '1,a', '0,a', 'x,b');
const tables = { 'keyless.csv': lines('other,name', '1,a') };

const columns = [id, column('gone', 'string'), column('spare', 'string', { required: false })];

export const missingCases = [
  ...['all', 'schema', 'data'].map((depth) => ({
    title: `missing columns, at the depth ${depth}`,
    document: { columns: [...columns, column('q\\d', 'int64', { regex: true })] },
    depth,
  })),
  {
    title: "missing sources of a field, and of the mapping's steps",
    document: {
      columns: [id, column('a', 'string'), column('sku', 'string'), column('name', 'string')],
      mapping: {
        steps: [
          { step: 'filter', expr: 'gone > 0' },
          { step: 'newest', by: ['g'], order_by: ['rev'] },
          { step: 'explode', path: 'items', as: 'item' },
          { step: 'filter', expr: 'item.n > 0' },
          { step: 'join', table: 'keyless', on: ['id = key'], as: 'who' },
        ],
        fields: [
          { to: 'a', from: 'absent' },
          { to: 'sku', from: 'item.sku' },
          { to: 'name', from: 'who.name' },
        ],
      },
    },
    tables,
  },
  {
    title: 'missing keys of the grouping and the sorting',
    document: {
      columns: [id, column('shop', 'string')],
      mapping: { fields: [{ to: 'shop', from: 'gone' }], group_by: ['shop'], sort_by: ['absent'] },
    },
  },
  {
    title: 'missing column of the source schema',
    document: { columns: [id, column('g', 'int64')], mapping: { source: 'in.yaml' } },
    files: { 'in.yaml': { columns } },
  },
  {
    title: 'missing column that a foreign key refers to',
    document: {
      columns: [id],
      checks: [
        { check: 'foreign_key', columns: ['id'], references: ['key'], table: 'keyless' },
        { check: 'foreign_key', columns: ['id'], references: ['other'], table: 'keyless' },
      ],
    },
    tables,
  },
  { title: 'missing every column', document: { columns: [column('gone', 'string')], mapping: {} } },
].map((one) => ({ csv, comparesErrors: true, ...one }));
