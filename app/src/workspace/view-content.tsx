import { type ReactNode, Suspense } from 'react';
import type { View } from '../state/store.ts';
import { ErrorBoundary } from '../ui/index.ts';
import { views } from './views.ts';

export function ViewContent({ view }: { readonly view: View }): ReactNode {
  const Content = views.find(({ id }) => id === view)?.Content;
  return (
    <ErrorBoundary key={view}>
      <Suspense>{Content && <Content />}</Suspense>
    </ErrorBoundary>
  );
}
