import type { Schema } from '@schema-studio/schema';
import { Namer } from '../shared/identifiers.ts';

/** The globals and the types that generated code needs, which a schema's own name must not hide. */
const needed = new Set(
  `Array Boolean Date Error Infinity Map Math Number Object Partial Readonly Record Set String Symbol
  BigInt RegExp DataView Uint8Array Digits Lifted Misfit Ordered Report Scalar SourceValue SourceRecord`.split(/\s+/),
);

/** `Orders` for a schema named orders, and `Row` for one without a name. */
export const typeNameOf = ({ name = '' }: Schema): string =>
  new Namer((one) => needed.has(one)).name(name, 'pascal', 'row');
