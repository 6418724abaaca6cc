import type { Column, Schema } from '@schema-studio/schema';
import { argument } from '../expressions/inspect.ts';
import { code, Printer, type PrintRule } from '../expressions/print.ts';
import { assertPrintable, unprintable } from '../shared/unprintable.ts';
import { postgresFunctions } from './functions.ts';
import { postgresOperators } from './operators.ts';
import { printLiteral, printMember, printReference } from './values.ts';

/** The table that is being exported. */
export interface Table {
  readonly schema: Schema;
  /** As SQL. A column whose name is a pattern has none. */
  readonly names: ReadonlyMap<Column, string>;
  readonly printer: Printer;
}

export function postgresTable(schema: Schema, names: Table['names']): Table {
  const stored: PrintRule = (call, printer) => {
    const reference = argument(call, 0);
    assertPrintable('field' in reference);
    return reference.of
      ? printMember(reference, reference.of, printer)
      : code(names.get(reference.field as Column) ?? unprintable());
  };
  const operations = { ...postgresOperators, ...postgresFunctions, stored };
  return { schema, names, printer: new Printer({ operations, reference: printReference, literal: printLiteral }) };
}
