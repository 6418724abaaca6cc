import { useEffect, useState } from 'react';

/** Whether a condition has held for a while, so that what is over in a moment need not flash on screen. */
export function useLasting(holds: boolean, delayMs: number): boolean {
  const [hasLasted, setLasted] = useState(false);
  useEffect(() => {
    if (!holds) return;
    const timer = setTimeout(() => setLasted(true), delayMs);
    return () => {
      clearTimeout(timer);
      setLasted(false);
    };
  }, [holds, delayMs]);
  return holds && hasLasted;
}
