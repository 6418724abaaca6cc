const tasks = ['loading', 'editing', 'scrolling', 'typing'];

/** Each is a title, the most that it may be, and its figure from the runs' medians. */
export const targets = [
  ['Schema given ÷ WASM floor', 1.5, (of) => of('studio csv') / of('wasm floor')],
  ['Schema given ÷ pandera on pandas', 1, (of) => of('studio csv') / of('pandera pandas')],
  ['Schema given ÷ Papa Parse with Zod', 1, (of) => of('studio csv') / of('papa zod')],
  ['Schema given ÷ Frictionless', 0.1, (of) => of('studio csv') / of('frictionless')],
  ['No schema ÷ WASM floor', 2.5, (of) => of('studio draft') / of('wasm floor')],
  ['First rows and provisional draft ÷ the whole', 0.15, (of) => of('studio draft', 'firstRows') / of('studio draft')],
  ['One edit ÷ first validation', 0.05, (of) => of('studio csv', 'edit') / of('studio csv')],
  ['Command ÷ native floor', 1.5, (of) => of('command csv') / of('native floor csv')],
  ['Command ÷ pandera on Polars, whole processes', 1, (of) => of('command csv') / of('pandera polars', 'process')],
  [
    'Longest task, ms',
    100,
    (of) => Math.max(of('studio draft', 'loading'), ...tasks.map((task) => of('studio csv', task))),
  ],
  ['10M rows ÷ 1M', 15, (of) => of('studio huge') / of('studio csv')],
  ['10M rows, MB of the whole tab', 2560, (of) => of('studio huge', 'megabytes')],
  ['1,000 columns ÷ the long file', 3, (of) => of('studio wide') / of('studio csv')],
  ['Every row failing ÷ the usual file', 2, (of) => of('studio failing') / of('studio csv')],
  ...['csv', 'parquet'].flatMap((file) =>
    ['pandera', 'marshmallow'].map((peer) => [
      `Spark job ÷ ${peer}, ${file}`,
      1 / 3,
      (of) => of(`spark ours ${file}`) / of(`spark ${peer} ${file}`),
    ]),
  ),
];
