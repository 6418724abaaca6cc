import { basename } from 'node:path';
import type { Plugin } from 'vite';

/** Gives a worker `loadLazyChunks`, which imports all that it would otherwise import on demand. */
export function lazyChunks(): Plugin {
  return {
    name: 'lazy-chunks',
    renderChunk(code, chunk, _, { chunks }) {
      const lazy = Object.values(chunks).filter(({ isDynamicEntry }) => isDynamicEntry);
      if (!chunk.isEntry || lazy.length === 0) return null;
      const imports = lazy.map(({ fileName }) => `import("./${basename(fileName)}")`);
      return { code: `${code}\nglobalThis.loadLazyChunks = () => Promise.all([${imports}]);`, map: null };
    },
  };
}
