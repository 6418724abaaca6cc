import type { FileMetaData, SchemaElement, SchemaTree } from 'hyparquet';
import { limits, nestedTooDeeply } from '../limits.ts';
import { isText, isVariant, keyOf } from './parquet-formatters.ts';

/** hyparquet loses the day of an INT96 timestamp whose time is negative. */
const int96Bytes = 'FIXED_LEN_BYTE_ARRAY' as const;

/**
 * The file's metadata without its logical types, so that values are decoded as they are stored.
 * hyparquet's own conversions round decimals to doubles and timestamps to milliseconds, and reorder the keys of maps.
 */
export function plainMetadata(metadata: FileMetaData, root: SchemaTree): FileMetaData {
  const schema: SchemaElement[] = [root.element];
  const leafPaths: string[][] = [];
  const visit = (node: SchemaTree, path: string[], inVariant: boolean): void => {
    // A list takes two levels of the schema.
    if (path.length > 2 * limits.jsonDepth) throw nestedTooDeeply(`The column "${node.path[0]}"`);
    const keepsType = inVariant || isVariant(node);
    const { element } = node;
    const plain = {
      ...(element.type === 'INT96' && { type: int96Bytes, type_length: 12 }),
      converted_type: isText(element) ? ('UTF8' as const) : undefined,
      logical_type: element.logical_type?.type === 'FLOAT16' ? element.logical_type : undefined,
    };
    schema.push({ ...element, ...(keepsType ? {} : plain), name: path.at(-1) as string });
    if (node.children.length === 0) leafPaths.push(path);
    for (const [index, child] of node.children.entries()) {
      visit(child, [...path, keepsType ? child.element.name : keyOf(index)], keepsType);
    }
  };
  for (const [index, child] of root.children.entries()) visit(child, [keyOf(index)], false);

  const rowGroups = metadata.row_groups.map((group) => ({
    ...group,
    columns: group.columns.map((chunk, index) => ({
      ...chunk,
      meta_data: chunk.meta_data && {
        ...chunk.meta_data,
        type: chunk.meta_data.type === 'INT96' ? int96Bytes : chunk.meta_data.type,
        path_in_schema: leafPaths[index] ?? [],
      },
    })),
  }));
  return { ...metadata, schema, row_groups: rowGroups };
}
