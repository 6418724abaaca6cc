import { type ReactNode, useEffect, useState } from 'react';
import { flushSync } from 'react-dom';

/** First draws its children in a task of their own, so that panels which appear together make no long task. */
export function DeferredRender({ children }: { readonly children: ReactNode }): ReactNode {
  const [isDue, setDue] = useState(false);
  useEffect(() => {
    // Without `flushSync`, React would gather the panels into one task again.
    const timer = setTimeout(() => flushSync(() => setDue(true)));
    return () => clearTimeout(timer);
  }, []);
  return isDue && children;
}
