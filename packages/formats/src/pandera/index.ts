import type { Format } from '../format.ts';
import { exportModel } from './model/export.ts';
import { exportYaml } from './yaml/export.ts';
import { panderaImporter } from './yaml/import.ts';

const yaml: Format = {
  id: 'pandera-yaml',
  title: 'pandera YAML',
  group: 'Python',
  language: 'yaml',
  ending: '.pandera.yaml',
  usage: `Load it with \`pandera.pandas.DataFrameSchema.from_yaml(path)\`. It holds only pandera’s built-in checks; the model holds the others too. It checks a data frame, not a file: pandas’ rules convert text, and NaN counts as empty.`,
  export: exportYaml,
  importer: panderaImporter,
};

const model: Format = {
  id: 'pandera',
  title: 'pandera model',
  group: 'Python',
  language: 'python',
  ending: '_pandera.py',
  usage:
    'A `DataFrameModel`: call its `validate(df, lazy=True)`. Its t-tests need SciPy. It checks a data frame, not a file: ' +
    'the frame library’s rules convert text and numbers, and decide what NaN is. On PySpark, set the session’s time zone ' +
    'to UTC and read `df.pandera.errors`, which names checks but no rows. On Polars, leave out `lazy` if there are ' +
    'durations or checks on the whole table: pandera 0.36 breaks on listing their failures.',
  options: [
    {
      name: 'backend',
      label: 'Data frames',
      choices: [
        { value: 'pandas', label: 'pandas' },
        { value: 'polars', label: 'Polars' },
        { value: 'pyspark', label: 'PySpark' },
      ],
    },
  ],
  export: exportModel,
};

export const panderaFormats: readonly Format[] = [yaml, model];
