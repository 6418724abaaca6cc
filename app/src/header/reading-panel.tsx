import { counted, type ReadOptions } from '@schema-studio/schema';
import type { ReactNode } from 'react';
import { isEditable, useStudio } from '../state/index.ts';
import { overrideReading } from '../state/reading.ts';
import type { DataFile } from '../state/store.ts';
import { Select } from '../ui/index.ts';
import styles from './file-menu.module.css';
import { formatNames } from './read-labels.ts';
import { type ReadSetting, readSettings } from './read-settings.ts';

const detect = 'detect';
const noOverrides: ReadOptions = {};

function ReadSettingField({ setting, data }: { readonly setting: ReadSetting; readonly data: DataFile }): ReactNode {
  const { key, label, choices, describe } = setting;
  const override = useStudio((state) => state.validSchema?.schema.read[key]);
  const isLocked = useStudio((state) => state.file !== undefined && !isEditable(state));
  const { reading } = data.table;
  const inForce = key === 'format' ? reading.format : reading.settings[key];
  const detected = data.read[key] === undefined ? inForce : undefined;
  const settings = override === undefined || choices.includes(override) ? choices : [override, ...choices];
  return (
    <Select
      label={label}
      isDisabled={isLocked}
      options={[
        { value: detect, label: detected === undefined ? 'Detect' : `${describe(detected)} (detected)` },
        ...settings.map((setting) => ({ value: JSON.stringify(setting), label: describe(setting) })),
      ]}
      value={override === undefined ? detect : JSON.stringify(override)}
      onChange={(value) => overrideReading({ [key]: value === detect ? undefined : JSON.parse(value) })}
    />
  );
}

/** What was detected and skipped in a file, with an override for each setting. */
export function ReadingPanel({ data }: { readonly data: DataFile }): ReactNode {
  const overrides = useStudio((state) => state.validSchema?.schema.read ?? noOverrides);
  const failure = useStudio((state) => state.readFailure);
  const { reading, rowCount, columns, fileName } = data.table;
  const settingFields = readSettings(reading, overrides);
  const facts = [formatNames[reading.format], counted(rowCount, 'row'), counted(columns.length, 'column')];
  return (
    <section className={styles.section}>
      <div>
        <h2>{fileName}</h2>
        <p className={styles.muted}>{[...(reading.gzip ? ['gzip'] : []), ...facts].join(' · ')}</p>
      </div>
      {settingFields.length > 0 && (
        <>
          <div className={styles.settingFields}>
            {settingFields.map((setting) => (
              <ReadSettingField key={setting.key} setting={setting} data={data} />
            ))}
          </div>
          <p className={styles.muted}>
            A choice is written to the schema's <code>read</code>. The rest is detected for each file.
          </p>
        </>
      )}
      {failure && <p className={styles.failure}>{failure}</p>}
      {reading.skipped.length > 0 && (
        <>
          <h3>Skipped above the table</h3>
          <pre className={styles.skipped}>{reading.skipped.join('\n')}</pre>
        </>
      )}
      {reading.notices.map(({ message }) => (
        <p key={message}>{message}</p>
      ))}
    </section>
  );
}
