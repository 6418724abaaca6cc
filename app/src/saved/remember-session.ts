import { useStudio } from '../state/store.ts';
import { attempt } from './journal.ts';
import { entries } from './ledger.ts';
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
    attempt(() => {
      const session: Session = { format: storedFormat, schemas: kept, file, view, isHome };
      sessionStorage.setItem(sessionKey, JSON.stringify(session));
      return true;
    });
  // Where the texts are too long to fit, the records have to do.
  if (!keep(schemas)) keep(schemas.map(({ unsaved: _unsaved, ...schema }) => schema));
}
