import { type ComponentType, lazy } from 'react';
import type { ViewTab } from '../header/header.tsx';
import { ChecksView } from './checks-view.tsx';

interface ViewEntry extends ViewTab {
  /** Fills the window below the header. It may be lazy. */
  readonly Content: ComponentType;
}

const MappingView = lazy(async () => ({ default: (await import('../mapping/mapping-view.tsx')).MappingView }));
const CompareView = lazy(async () => ({ default: (await import('../compare/compare-view.tsx')).CompareView }));

/** In the order of their tabs. */
export const views: readonly ViewEntry[] = [
  { id: 'checks', label: 'Checks', Content: ChecksView },
  { id: 'mapping', label: 'Mapping', Content: MappingView },
  { id: 'compare', label: 'Compare', Content: CompareView },
];
