/** A position in the grid. Row -1 is the header, and column -1 holds the row numbers. */
export interface Cursor {
  readonly row: number;
  readonly column: number;
}

interface Extent {
  readonly rows: number;
  readonly columns: number;
  readonly pageSize: number;
}

/** Where a key leads, as in a spreadsheet; undefined for a key that does not move. `far` is Ctrl or Cmd. */
export function moveCursor(from: Cursor, key: string, far: boolean, extent: Extent): Cursor | undefined {
  const step = far ? Infinity : 1;
  const moves: Readonly<Record<string, readonly [number, number]>> = {
    ArrowUp: [-step, 0],
    ArrowDown: [step, 0],
    ArrowLeft: [0, -step],
    ArrowRight: [0, step],
    PageUp: [-extent.pageSize, 0],
    PageDown: [extent.pageSize, 0],
    Home: [far ? -Infinity : 0, -Infinity],
    End: [far ? Infinity : 0, Infinity],
  };
  const move = moves[key];
  if (!move) return undefined;
  // A jump stops at the first cell; only a single step goes on to the header or the numbers.
  const along = (at: number, by: number, count: number): number =>
    Math.min(Math.max(at + by, by < -1 ? Math.min(at, 0) : -1), count - 1);
  return { row: along(from.row, move[0], extent.rows), column: along(from.column, move[1], extent.columns) };
}
