import { requireSchema } from '@schema-studio/schema';
import { expect, test } from 'vitest';
import { exportTable } from './export.ts';

test('a table reads as if written by hand', () => {
  const { text, losses } = exportTable(
    requireSchema(`
version: 1
name: orders
description: One row for each order.
columns:
  - { name: id, type: int64, unique: true, duplicates: exclude_first, checks: [{ check: greater_than, value: 0 }] }
  - name: Unit Price
    type: decimal
    precision: 10
    scale: 2
    checks: [{ check: in_range, min: 5, max: 20.50, where: "state = 'FL'" }]
  - { name: state, type: string, nullable: true, checks: [{ check: str_fullmatch, pattern: "[A-Z]{2}" }] }
  - { name: ordered_on, type: date }
  - { name: shipped_on, type: date, nullable: true }
checks:
  - { check: expr, name: ships_after_order, expr: shipped_on >= ordered_on, message: It can't ship first. }
  - { check: expr, expr: id < 9, severity: warning }
  - { check: expr, expr: "sha256(state) <> ''" }
  - { check: foreign_key, columns: [state], table: states, references: [code] }
`).schema,
  );
  expect(text).toBe(`CREATE TABLE orders (
    id bigint NOT NULL UNIQUE CHECK (id > 0),
    "Unit Price" numeric(10, 2) NOT NULL
        CHECK ((state = 'FL') IS NOT TRUE OR "Unit Price" BETWEEN 5 AND 20.50),
    state text CHECK (state ~ '^[A-Z]{2}$'),
    ordered_on date NOT NULL,
    shipped_on date,
    CONSTRAINT ships_after_order CHECK (shipped_on >= ordered_on)
);

COMMENT ON TABLE orders IS 'One row for each order.';
COMMENT ON CONSTRAINT ships_after_order ON orders IS 'It can''t ship first.';

-- ALTER TABLE orders ADD FOREIGN KEY (state) REFERENCES states (code);
`);
  expect(losses.map(({ check }) => check)).toEqual(['foreign_key', 'expr', 'expr']);
});
