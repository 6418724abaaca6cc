import type { Format } from '../format.ts';
import { looksLikePython } from '../python/reading/index.ts';
import { readTables } from './read-table.ts';
import { writeSqlalchemy, writeSqlmodel } from './write-model.ts';

const isSqlmodel = (text: string): boolean =>
  looksLikePython(text) && /^\s*class \w+\([^)]*(?:\bSQLModel\b|\btable ?= ?True)/m.test(text);

const isSqlalchemy = (text: string): boolean =>
  looksLikePython(text) &&
  /^\s*(?:__table(?:name)?__\s*[=:]|\w+\s*:\s*[\w.]*Mapped\[|class \w+\(\w+\.Model\):\s+\w+ = \w+\.Column\(|(?:\w+ = )?[\w.]*\bTable\(\s*["'][^)]*\bColumn\()/m.test(
    text,
  ) &&
  !isSqlmodel(text);

const caveats =
  'Checks become constraints in SQL that SQLite and PostgreSQL both read. SQLite does not hold values to their types, keeps a decimal as a float and an instant without its offset, and enforces foreign keys only after `PRAGMA foreign_keys = ON`.';

const sqlalchemy: Format = {
  id: 'sqlalchemy',
  title: 'SQLAlchemy',
  group: 'Python',
  language: 'python',
  ending: '_table.py',
  usage: `A declarative model for SQLAlchemy 2. Create its table with \`Base.metadata.create_all(engine)\`. ${caveats}`,
  export: writeSqlalchemy,
  importer: { recognises: isSqlalchemy, read: readTables },
};

const sqlmodel: Format = {
  id: 'sqlmodel',
  title: 'SQLModel',
  group: 'Python',
  language: 'python',
  ending: '_sqlmodel.py',
  usage: `A table model. Create its table with \`SQLModel.metadata.create_all(engine)\`. ${caveats}`,
  export: writeSqlmodel,
  importer: { recognises: isSqlmodel, read: readTables },
};

export const sqlalchemyFormats: readonly Format[] = [sqlalchemy, sqlmodel];
