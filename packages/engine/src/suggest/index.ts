export { changeTypeSafely } from './change-type.ts';
export { type Fixes, fixesFor, type RepairFix, type RepairPreview, type SureFixes, sureFixes } from './fixes.ts';
export type { Replacement } from './repairs/repair.ts';
export { suggestionsFor } from './suggestions.ts';
export { type Cluster, mergeVariants, type VariantMerge, type Variants, variantsOf } from './variants/variants.ts';
