import type { ImportOption } from '@nlpql/api';
import type { ReactNode } from 'react';
import { Field } from '../../components/field.tsx';
import styles from './imports.module.css';
import type { ImportOptions } from './upload.ts';

const ENCODINGS = [
  'windows-1250',
  'windows-1251',
  'windows-1252',
  'gbk',
  'big5',
  'shift_jis',
  'euc-kr',
];

interface OptionsFormProps {
  readonly options: ImportOptions;
  readonly shown: readonly ImportOption[];
  readonly onChange: (options: ImportOptions) => void;
}

export function OptionsForm({ options, shown, onChange }: OptionsFormProps): ReactNode {
  const bound = (key: 'job' | 'encoding' | 'dateOrder' | 'decimalMark'): object => ({
    value: options[key] ?? '',
    autoComplete: 'off',
    onChange: ({ target }: { target: { value: string } }) =>
      onChange({ ...options, [key]: target.value || undefined }),
  });
  return (
    <div className={styles.options}>
      {shown.includes('job') && (
        <Field label="Job id">
          <input maxLength={200} placeholder="As in the file" {...bound('job')} />
        </Field>
      )}
      {shown.includes('encoding') && (
        <Field label="Encoding">
          <input maxLength={50} list="encodings" placeholder="Work it out" {...bound('encoding')} />
        </Field>
      )}
      {shown.includes('dateOrder') && (
        <Field label="Date order">
          <select {...bound('dateOrder')}>
            <option value="">Work it out</option>
            <option value="mdy">Month first: 12/31/2024</option>
            <option value="dmy">Day first: 31/12/2024</option>
          </select>
        </Field>
      )}
      {shown.includes('decimalMark') && (
        <Field label="Decimal mark">
          <select {...bound('decimalMark')}>
            <option value="">Work it out</option>
            <option value="point">Point: 100.4</option>
            <option value="comma">Comma: 100,4</option>
          </select>
        </Field>
      )}
      <datalist id="encodings">
        {ENCODINGS.map((name) => (
          <option key={name}>{name}</option>
        ))}
      </datalist>
    </div>
  );
}
