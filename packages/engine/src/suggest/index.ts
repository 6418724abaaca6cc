export { changeTypeSafely } from './change-type.ts';
export { quickFixesFor } from './quick-fixes.ts';
export { suggestionsFor } from './suggestions.ts';
