/** One build of the studio, as its service worker knows it. */
export interface Release {
  /** Changes with any file. */
  readonly version: string;
  /** The script that this release's page names. */
  readonly entry: string;
  readonly paths: readonly string[];
}

/** What a page tells a service worker. */
export type PageMessage = 'opened' | 'take-over';

/** Where a first visit leaves the engine, which it fetches before there is a service worker to see it. */
export const engineCache = 'schema-studio engine';
