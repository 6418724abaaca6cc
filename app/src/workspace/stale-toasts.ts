import { type StudioState, useStudio } from '../state/store.ts';
import { dismissToasts, type Toast, useToasts } from '../ui/toast.ts';

type Work = Pick<StudioState, 'file' | 'data' | 'text' | 'isHome'>;

/**
 * A message is stale after the next edit or, if it `stays`, once other work is on screen. One that offers an action,
 * such as undoing a deletion, may be the only way to it, and is kept.
 */
export function isStaleAfter({ stays, actions }: Toast, before: Work, now: Work): boolean {
  if (actions?.length) return false;
  const isOtherWork = now.file !== before.file || now.data?.file !== before.data?.file || now.isHome !== before.isHome;
  return isOtherWork || (!stays && now.text !== before.text);
}

/** Only what was on screen at the user's last action can go, so that an action does not dismiss its own messages. */
export function startDismissingStaleToasts(): void {
  let seen: readonly Toast[] = [];
  const noteSeen = (): void => {
    seen = useToasts.getState().toasts;
  };
  for (const type of ['pointerdown', 'keydown', 'input', 'drop', 'paste'])
    window.addEventListener(type, noteSeen, { capture: true });
  useStudio.subscribe((now, before) =>
    dismissToasts((toast) => seen.includes(toast) && isStaleAfter(toast, before, now)),
  );
}
