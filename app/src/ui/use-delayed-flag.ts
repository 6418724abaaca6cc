import { useEffect, useState } from 'react';

/** Whether a condition has held for `delayMs`, so that a brief state does not flash on screen. */
export function useDelayedFlag(holds: boolean, delayMs: number): boolean {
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
