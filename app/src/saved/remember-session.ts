import { useStudio } from '../state/store.ts';
import { entries } from './entries.ts';
import { tryStorage } from './journal.ts';
import { storedFormat } from './record.ts';
import { type Session, type SessionSchema, sessionKey } from './session.ts';
import { useSaved } from './status.ts';

export function rememberSession(): void {
  if (useSaved.getState().isRestoring) return;
  const { schemas: open, file, view, isHome } = useStudio.getState();
  const schemas = open.map(({ file, key, history: { text }, opened }): SessionSchema => {
    const { id = key, stored, data } = entries.get(key) ?? {};
    return { file, id, writer: key, data, ...(stored?.text !== text && { unsaved: { text, opened, stored } }) };
  });
  const keep = (kept: readonly SessionSchema[]): boolean | undefined =>
    tryStorage(() => {
      const session: Session = { format: storedFormat, schemas: kept, file, view, isHome };
      sessionStorage.setItem(sessionKey, JSON.stringify(session));
      return true;
    });
  // If the texts are too long to fit, a reload falls back on the records.
  if (!keep(schemas)) keep(schemas.map(({ unsaved: _unsaved, ...schema }) => schema));
}
