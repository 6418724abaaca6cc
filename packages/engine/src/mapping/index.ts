export { type DraftedPath, draftPaths } from './draft-paths.ts';
export { sourceTree } from './source-tree.ts';
export { suggestMapping } from './suggest-links.ts';
export { type FieldSuggestion, suggestTransforms } from './suggest-transforms.ts';
export { allowedBy, type ValueTable, valueTableFor } from './value-table.ts';
