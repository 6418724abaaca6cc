import { expect, test } from 'vitest';
import { referenceText } from './testing/reference.ts';

test('docs/reference.md is what the catalogues say; `vitest -u` writes it anew', async () => {
  await expect(referenceText()).toMatchFileSnapshot('../../../../docs/reference.md');
});
