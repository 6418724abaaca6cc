import { expect, test } from 'vitest';
import { readBack } from '../testing/read-back.ts';

/** Gzipped, from Polars: `DataFrame({'a': Series(['x', 'y', 'x'], dtype=Categorical)}).write_ipc(…)`. */
const categorical = [
  'H4sIAAAAAAACA3MMCvIPN2RgYGFgYPj0//9/EQYQmxFIcjFwM3AASRaGEqA4SJ6RAaLuGZA/A0j3AHEGECcAsQRIXkKIQQqoQoJBEqiTh0GAQQSu',
  '5wtQjwKQ5gFikBwLkOQAsg2sDaxLjY2sgUygegaG+ACfeGfHEFd3/yBPZ0cfIwYo+AHUD9HLATbxG9Q8BgY2oAgLwx+wGyEuTwRiIPd/A9TuN0C2',
  'A9QciP+YgS4QBtonBHbJK6A8M1TeBuoOkP9FgHIgXzAx4AY8SGyQ3cxY1DAykA9A/liB0x9MKP5ADyNQPMHcHgLEGlB9DAx8wDiC+I0BGkfIAJ9/',
  'FdD8xYTFrxVo/EoS/cuA5N8IIG0B9y8ovIWArmYBpyGQ2Teg+jqgtAOa3QugntuAJj/00rQQkHIE51YAXGBAj7QDAAA=',
].join('');

test('a file whose dictionaries follow its rows is read', async () => {
  expect((await readBack(Buffer.from(categorical, 'base64'))).rows).toEqual([['x'], ['y'], ['x']]);
});
