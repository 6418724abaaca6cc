import type { Engine } from '@schema-studio/engine';
import { schemaOf } from '@schema-studio/schema';

/** Enough for the browser to optimise the inner loops, and for the engine to treat the table as a long one. */
const rowCount = 60_000;

function syntheticFile(): File {
  const rows = Array.from({ length: rowCount }, (_, row) => {
    const day = `2024-0${1 + (row % 9)}-1${row % 10}`;
    const texts = [`u${row}@example.com`, 'abc'[row % 3], row % 2 === 0];
    return [row, `${row}.50`, row % 5 === 0 ? '' : row / 8, day, `${day}T10:00:00`, ...texts].join();
  });
  return new File([`id,price,ratio,day,at,email,kind,done\n${rows.join('\n')}`], 'warm-up.csv');
}

/**
 * Browsers compile each function of DuckDB when it is first called, which would add seconds to the first file. So a
 * synthetic file goes through the whole pipeline while the user looks for theirs.
 */
export async function warmUp(engine: Engine, signal: AbortSignal): Promise<void> {
  signal.throwIfAborted();
  const table = await engine.load(syntheticFile(), {}, { signal });
  try {
    const { document } = await engine.draft(table, { checks: 'safe', fit: 'most' }, signal);
    const validation = await engine.validate({ schema: schemaOf(document), table }, signal);
    await validation.page({ rows: 'all' }, 0, 100, undefined, signal);
  } finally {
    await engine.unload(table);
  }
}
