// A whole process, as the command is. Prints the number of bad rows.
import { DuckDBInstance } from '@duckdb/node-api';
import { floorSql } from '../job/floor-sql.js';

const connection = await (await DuckDBInstance.create()).connect();
let result;
for (const sql of floorSql(process.argv[2])) result = await connection.runAndReadAll(sql);
console.log(JSON.stringify({ bad: result.getRows()[0][0] }));
