import { X } from 'lucide-react';
import { type ClipboardEvent, type KeyboardEvent, type ReactNode, useState } from 'react';
import { Button, Input, Tag, TagGroup, TagList, TextField } from 'react-aria-components';
import { classNames } from './class-names.ts';
import styles from './field.module.css';
import { FieldParts, type FieldProps } from './field.tsx';

interface TagFieldProps extends FieldProps {
  readonly values: readonly string[];
  onChange(values: string[]): void;
}

/** A list of values. Enter adds one, and so does each line of a paste; a comma is part of a value. */
export function TagField(props: TagFieldProps): ReactNode {
  const { values, onChange, isDisabled } = props;
  const [text, setText] = useState('');

  const add = (typed: readonly string[]): void => {
    const fresh = [...new Set(typed)].filter((value) => value !== '' && !values.includes(value));
    if (fresh.length > 0) onChange([...values, ...fresh]);
    setText('');
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key === 'Enter' && !event.nativeEvent.isComposing) {
      event.preventDefault();
      add([text]);
    } else if (event.key === 'Backspace' && text === '' && values.length > 0 && !event.repeat) {
      onChange(values.slice(0, -1));
    }
  };
  const onPaste = (event: ClipboardEvent): void => {
    const lines = event.clipboardData.getData('text/plain').split(/\r\n|[\r\n\t]/);
    if (lines.length < 2) return;
    event.preventDefault();
    add([text, ...lines]);
  };

  return (
    <TextField
      value={text}
      onChange={setText}
      onBlur={() => add([text])}
      isDisabled={isDisabled}
      autoComplete="off"
      className={classNames(styles.field, props.className)}
    >
      <FieldParts field={props}>
        <div className={classNames(styles.control, styles.tags)} data-invalid={props.error ? true : undefined}>
          {values.length > 0 && (
            <TagGroup
              aria-label={`Entries of ${props.label}`}
              onRemove={(keys) => onChange(values.filter((_, index) => !keys.has(index)))}
              className={styles.contents}
            >
              <TagList
                items={values.map((value, id) => ({ id, value: value || '""' }))}
                dependencies={[isDisabled]}
                className={styles.contents}
              >
                {({ value }) => (
                  <Tag textValue={value} isDisabled={isDisabled} className={styles.tag}>
                    <span className={styles.value}>{value}</span>
                    <Button slot="remove" className={styles.inner}>
                      <X size={12} aria-hidden />
                    </Button>
                  </Tag>
                )}
              </TagList>
            </TagGroup>
          )}
          <Input
            placeholder={props.placeholder ?? 'Add…'}
            onKeyDown={onKeyDown}
            onPaste={onPaste}
            className={styles.bare}
          />
        </div>
      </FieldParts>
    </TextField>
  );
}
