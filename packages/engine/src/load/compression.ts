/** Raw tables live in a catalog of their own, where a checkpoint compresses what has been loaded so far. */
export const catalog = 'raw';
export const attachSql = `ATTACH IF NOT EXISTS ':memory:' AS ${catalog} (COMPRESS)`;
export const compressSql = `CHECKPOINT ${catalog}`;

const megabyte = 2 ** 20;
const plainBytes = 700 * megabyte;
const stepBytes = 100 * megabyte;

/**
 * Says after each batch whether to compress. That makes rows five times smaller and takes longer than loading them,
 * so a small table, and the end of a large one, stay as they are. It goes by the text loaded, not by the file's size,
 * which says little for gzip and Parquet.
 */
export function compressionSchedule(): (batchBytes: number, progress: number) => boolean {
  let loaded = 0;
  let compressed = 0;
  return (batchBytes, progress) => {
    loaded += batchBytes;
    const expected = loaded / progress;
    if (loaded - compressed < stepBytes || expected - compressed <= plainBytes) return false;
    compressed = loaded;
    return true;
  };
}
