import type { Exported, ExportInput } from '../format.ts';
import { indented } from '../python/layout.ts';
import { keywords, optionalString, pythonDictionary } from '../python/literals.ts';
import { type Block, isTaken, type Library, pythonClass, pythonModule } from '../python/module.ts';
import { pythonString } from '../python/text.ts';
import { LossTracker } from '../shared/loss-tracker.ts';
import { type Plan, type PlannedColumn, planTable, surrogateInfo } from './plan.ts';
import { lengthOf } from './write-types.ts';

const coreNames = `JSON BigInteger Boolean CheckConstraint Column Date DateTime Double Float ForeignKeyConstraint Integer
  Interval LargeBinary Numeric PrimaryKeyConstraint SmallInteger String Table Time UniqueConstraint`;

const importsOf = (module: string, names: string): Library['imports'] =>
  Object.fromEntries(names.split(/\s+/).map((name) => [name, `from ${module}`]));

const sqlalchemy: Library = {
  imports: {
    ...importsOf('sqlalchemy', coreNames),
    ...importsOf('sqlalchemy.orm', 'DeclarativeBase Mapped mapped_column'),
  },
  helpers: { Base: ['class Base(DeclarativeBase):', '    pass'] },
};
const sqlmodel: Library = { imports: importsOf('sqlmodel', `${coreNames} Field SQLModel`), helpers: {} };

const declarativeNames = /^(metadata|registry|self|type_annotation_map)$/;
const pydanticNames =
  /^(model_.*|sqlmodel_update|Config|construct|copy|json|from_orm|parse_(file|obj|raw)|schema(_json)?|update_forward_refs|validate)$/;

const annotationOf = ({ python, nullable }: PlannedColumn): string => (nullable ? `${python} | None` : python);

function tableArguments({ table, constraints, options }: Plan): Block {
  const name = `__tablename__ = ${pythonString(table)}`;
  const items = [...constraints, ...(options ? [options] : [])];
  if (items.length === 0) return [name];
  return [name, '__table_args__ = (', ...indented(items.map((item) => `${item},`)), ')'];
}

/** `key` declares the surrogate key, if the plan has one. */
function modelBlocks(plan: Plan, bases: string[], key: string, declare: (column: PlannedColumn) => string): Block[] {
  const attributes = [...(plan.surrogate ? [`${plan.surrogate}: ${key}`] : []), ...plan.columns.map(declare)];
  const referred = [...plan.referred].map(([name, args]) => [
    '# Only the key that is referred to. Put the real table in its place.',
    'Table(',
    ...indented([pythonString(name), `${bases[0]}.metadata`, ...args].map((arg) => `${arg},`)),
    ')',
  ]);
  return [
    ...referred,
    pythonClass(`${plan.className}(${bases.join(', ')})`, [indented(tableArguments(plan)), indented(attributes)]),
  ];
}

/** A list or a dictionary is made anew for each row. */
const isMutable = (value: string | undefined): boolean => /^[[{]/.test(value ?? '');

function mappedColumn(planned: PlannedColumn): string {
  const args = [
    ...(planned.name ? [planned.name] : []),
    ...(planned.isInferred ? [] : [planned.sql]),
    ...keywords({
      primary_key: planned.isPrimary && 'True',
      autoincrement: planned.autoincrement,
      unique: planned.isUnique && 'True',
      nullable: planned.python === 'Any' && (planned.nullable ? 'True' : 'False'),
      default: isMutable(planned.default) ? `lambda: ${planned.default}` : planned.default,
      comment: optionalString(planned.column.description),
      info: planned.info,
    }),
  ];
  return `${planned.attribute}: Mapped[${annotationOf(planned)}]${args.length > 0 ? ` = mapped_column(${args.join(', ')})` : ''}`;
}

export function writeSqlalchemy({ schema }: ExportInput): Exported {
  const tracker = new LossTracker(schema);
  const plan = planTable(schema, tracker, (name) => isTaken(name, sqlalchemy) || declarativeNames.test(name));
  const key = `Mapped[int] = mapped_column(primary_key=True, info=${surrogateInfo})`;
  const blocks = modelBlocks(plan, ['Base'], key, mappedColumn);
  return { text: pythonModule(blocks, sqlalchemy), losses: tracker.losses() };
}

function modelField(planned: PlannedColumn): string {
  const { column, name, autoincrement, info, nullable } = planned;
  const length = lengthOf(column);
  const value = planned.default ?? (nullable ? 'None' : undefined);
  const args = keywords({
    ...(isMutable(value) ? { default_factory: `lambda: ${value}` } : { default: value }),
    primary_key: planned.isPrimary && 'True',
    unique: planned.isUnique && 'True',
    nullable: planned.python === 'Any' && (nullable ? 'True' : 'False'),
    max_length: length?.toString(),
    ...(column.type === 'decimal' && { max_digits: String(column.precision), decimal_places: String(column.scale) }),
    sa_type: !planned.isInferred && length === undefined && column.type !== 'decimal' && planned.sql,
    description: optionalString(column.description),
    sa_column_kwargs: pythonDictionary({ name, autoincrement, info }),
  });
  const head = `${planned.attribute}: ${annotationOf(planned)}`;
  if (args.length === 0) return head;
  return `${head} = ${args.length === 1 && value && !isMutable(value) ? value : `Field(${args.join(', ')})`}`;
}

export function writeSqlmodel({ schema }: ExportInput): Exported {
  const tracker = new LossTracker(schema);
  const plan = planTable(
    schema,
    tracker,
    (name) => isTaken(name, sqlmodel) || declarativeNames.test(name) || pydanticNames.test(name),
  );
  const key = `int | None = Field(default=None, primary_key=True, sa_column_kwargs={"info": ${surrogateInfo}})`;
  const blocks = modelBlocks(plan, ['SQLModel', 'table=True'], key, modelField);
  return { text: pythonModule(blocks, sqlmodel), losses: tracker.losses() };
}
