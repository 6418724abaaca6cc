import { useEffect, useState } from 'react';

/** A module that is fetched when it is first needed; `failed` where it cannot be, as when offline. */
export function useLazy<Module>(load: () => Promise<Module>): { module?: Module; failed?: boolean } {
  const [state, setState] = useState<{ module?: Module; failed?: boolean }>({});
  useEffect(() => {
    load().then(
      (module) => setState({ module }),
      () => setState({ failed: true }),
    );
  }, [load]);
  return state;
}
