import { expect, test } from 'vitest';
import { formatsReference } from './reference.ts';

test('docs/formats.md is what the exporters do', async () => {
  await expect(formatsReference()).toMatchFileSnapshot('../../../docs/formats.md');
});
