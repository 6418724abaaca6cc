import { connect } from '../engine/connection.ts';
import { mayDiscardCorrections, reloadKeepingCorrections } from './corrections.ts';
import { useStudio } from './store.ts';
import { loadSecondTable } from './tables.ts';

/** The files are not reloaded automatically, since they may have caused the crash. */
export function recordCrash(message: string): void {
  const { data, tables, tasks, crash } = useStudio.getState();
  const lost = Object.fromEntries(Object.entries(tables).map(([name, { file }]) => [name, file]));
  for (const task of tasks) task.cancel();
  useStudio.setState({
    crash: { message, data: data?.file ?? crash?.data, tables: { ...crash?.tables, ...lost } },
    data: undefined,
    firstRows: undefined,
    tables: {},
    replaced: undefined,
    readFailure: undefined,
  });
  // An engine that fails again before it has held any data may be unable to start, and is left until it is needed.
  if (!crash) connect();
}

export async function reloadAfterCrash(): Promise<void> {
  const { crash } = useStudio.getState();
  if (!crash) return;
  for (const [name, file] of Object.entries(crash.tables)) await loadSecondTable(file, name);
  if (crash.data) await reloadKeepingCorrections(crash.data);
  else useStudio.setState({ crash: undefined });
}

export function dismissCrash(): void {
  if (mayDiscardCorrections()) useStudio.setState({ crash: undefined });
}
