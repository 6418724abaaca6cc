// The controls of arguments that take more than one input.

import { isoFormat, plainValueAt, type Scalar } from '@schema-studio/schema';
import { ArrowRight, FolderOpen, Plus, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { ExpressionField } from '../../editor/expression-field.tsx';
import type { ExpressionNames } from '../../editor/expression-names.ts';
import { chooseSecondTable, useEngineQuery, useStudio } from '../../state/index.ts';
import { ComboBox, IconButton, Menu, MenuItem, TagField, TextField } from '../../ui/index.ts';
import styles from './form.module.css';
import { AddButton } from './parts.tsx';
import { formatValue, parseValue, textOf } from './values.ts';

interface Labelled {
  readonly label: string;
  readonly error: string | undefined;
}

interface ListProps extends Labelled {
  readonly values: readonly string[];
  onChange(values: readonly string[]): void;
}

/** A list whose entries are typed, or picked from a menu. */
export function ChoicesField({ choices, ...list }: ListProps & { readonly choices: readonly string[] }): ReactNode {
  const available = choices.filter((name) => !list.values.includes(name));
  return (
    <div className={styles.withButton}>
      <TagField {...list} />
      <Menu
        placement="bottom end"
        trigger={<IconButton icon={Plus} label={`Choose for ${list.label}`} isDisabled={available.length === 0} />}
      >
        {available.map((name) => (
          <MenuItem key={name} label={name} onAction={() => list.onChange([...list.values, name])} />
        ))}
      </Menu>
    </div>
  );
}

export function ValuesField({ column, ...list }: ListProps & { readonly column: string | undefined }): ReactNode {
  const { data } = useEngineQuery('profile', column === undefined ? undefined : [column]);
  if (column === undefined) return <TagField {...list} />;
  return <ChoicesField {...list} choices={data?.frequent.flatMap(({ value }) => value || []) ?? []} />;
}

/** There is always an empty field at the end, for the next one. */
export function ExpressionsField(props: ListProps & { readonly names: ExpressionNames }): ReactNode {
  const { label, error, values, names, onChange } = props;
  const rows = [...values, ''].map((text, index) => ({ text, index }));
  return (
    <div className={styles.rows}>
      {rows.map(({ text, index }) => (
        <ExpressionField
          key={index}
          label={index === 0 ? label : `${label} ${index + 1}`}
          hideLabel={index > 0}
          placeholder={index > 0 ? 'And…' : undefined}
          value={text}
          names={names}
          onChange={(typed) =>
            onChange(values.toSpliced(index, 1, ...(typed === '' && index >= values.length - 1 ? [] : [typed])))
          }
          onBlur={() => values.includes('') && onChange(values.filter(Boolean))}
        />
      ))}
      {error && <p className={styles.error}>{error}</p>}
    </div>
  );
}

/** Date formats, in the order that they are tried. There is always an empty field at the end, for the next one. */
export function FormatsField(props: ListProps & { readonly choices: readonly string[] }): ReactNode {
  const { label, error, values, choices, onChange } = props;
  const options = [
    ...choices.map((value) => ({ value, label: value })),
    { value: isoFormat, label: isoFormat, description: 'ISO 8601, as without a format' },
  ];
  const rows = [...values, ''].map((text, index) => ({ text, index }));
  return (
    <div className={styles.rows}>
      {rows.map(({ text, index }) => (
        <ComboBox
          key={index}
          label={index === 0 ? label : `Alternative ${index}`}
          hideLabel={index > 0}
          placeholder={index > 0 ? 'Or else…' : undefined}
          value={text}
          error={index === Math.max(values.length - 1, 0) ? error : undefined}
          options={options}
          allowsCustomValue
          mono
          onChange={(typed) => onChange(values.toSpliced(index, 1, typed).filter(Boolean))}
        />
      ))}
    </div>
  );
}

interface PairsProps extends Labelled {
  readonly pairs: readonly unknown[];
  /** The results to choose from. With none, any may be typed. */
  readonly allowed: readonly Scalar[];
  onChange(pairs: readonly unknown[]): void;
}

export function PairsField({ label, error, pairs, allowed, onChange }: PairsProps): ReactNode {
  const options = allowed.map(formatValue).map((value) => ({ value, label: value }));
  const rows = pairs.map((pair, index) => ({
    pair: { from: plainValueAt(pair, ['from']), to: plainValueAt(pair, ['to']) },
    index,
  }));
  return (
    <fieldset className={styles.rows}>
      <legend>{label}</legend>
      {rows.map(({ pair, index }) => {
        const side = (key: 'from' | 'to'): ReactNode => {
          const field = {
            label: `${key} ${index + 1}`,
            hideLabel: true,
            placeholder: 'empty',
            value: formatValue(pair[key]),
            onChange: (text: string) =>
              onChange(pairs.with(index, { ...pair, [key]: text === '' ? null : parseValue(text) })),
          };
          if (key === 'from' || options.length === 0) return <TextField {...field} />;
          const isAllowed = field.value === '' || allowed.some((one) => textOf(one) === textOf(pair.to));
          return (
            <ComboBox
              {...field}
              options={options}
              allowsCustomValue
              error={isAllowed ? undefined : 'Not an allowed value'}
            />
          );
        };
        return (
          <div key={index} className={styles.pair}>
            {side('from')}
            <ArrowRight size={14} aria-hidden />
            {side('to')}
            <IconButton
              icon={X}
              label={`Remove pair ${index + 1}`}
              onPress={() => onChange(pairs.toSpliced(index, 1))}
            />
          </div>
        );
      })}
      {error && <p className={styles.error}>{error}</p>}
      <AddButton onPress={() => onChange([...pairs, { from: null, to: null }])}>Add pair</AddButton>
    </fieldset>
  );
}

interface TableProps extends Labelled {
  readonly value: string;
  readonly isOptional: boolean;
  onChange(name: string): void;
}

export function TableField({ isOptional, ...field }: TableProps): ReactNode {
  const tables = useStudio((state) => state.tables);
  const isMissing = field.value !== '' && !Object.hasOwn(tables, field.value);
  const open = async (): Promise<void> => {
    const name = await chooseSecondTable(isMissing ? field.value : undefined);
    if (name !== undefined) field.onChange(name);
  };
  return (
    <div className={styles.withButton}>
      <ComboBox
        {...field}
        allowsCustomValue
        placeholder={isOptional ? 'This file' : undefined}
        description={isMissing ? 'No file is open under this name yet.' : undefined}
        options={Object.entries(tables).map(([name, { file }]) => ({
          value: name,
          label: name,
          description: file.name,
        }))}
      />
      <IconButton icon={FolderOpen} label="Open a second file" onPress={open} />
    </div>
  );
}
