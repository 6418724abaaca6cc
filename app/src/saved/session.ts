// What one tab has open, kept in sessionStorage so that a reload brings it back.
import type { View } from '../state/store.ts';
import { tryStorage } from './journal.ts';
import { type Content, type DataReference, fieldsOf, storedFormat } from './record.ts';

export const sessionKey = 'schema-studio:session';

export interface SessionSchema {
  readonly file: string;
  readonly id: string;
  readonly writer: string;
  readonly data?: DataReference;
  /** Only where its record, if it has one, does not have its text. */
  readonly unsaved?: { readonly text: string; readonly opened: string; readonly stored?: Content };
}

export interface Session {
  readonly format: typeof storedFormat;
  readonly schemas: readonly SessionSchema[];
  readonly file?: string;
  readonly view: View;
  readonly isHome: boolean;
}

/** A visit by the address begins on the first screen, even in a tab that has had the studio open. */
export function sessionToRestore(): Session | undefined {
  const [navigation] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  if (navigation?.type === 'navigate') return undefined;
  const raw: unknown = tryStorage(() => JSON.parse(sessionStorage.getItem(sessionKey) ?? ''));
  const { format, schemas } = fieldsOf(raw);
  return format === storedFormat && Array.isArray(schemas) && schemas.length > 0 ? (raw as Session) : undefined;
}
