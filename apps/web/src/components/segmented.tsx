import { RadioGroup } from 'radix-ui';
import type { ReactNode } from 'react';
import { classes } from './classes.ts';
import styles from './segmented.module.css';

interface SegmentedProps<Value> {
  readonly label: string;
  readonly value: Value;
  readonly options: readonly { readonly value: Value; readonly label: ReactNode }[];
  readonly onChange: (value: Value) => void;
  readonly small?: boolean;
  readonly disabled?: boolean;
}

/** A choice among a few options that are all in view. */
export function Segmented<Value extends string>(props: SegmentedProps<Value>): ReactNode {
  const { label, value, options, onChange, small, disabled } = props;
  return (
    <RadioGroup.Root
      aria-label={label}
      className={classes(styles.group, small && styles.small)}
      value={value}
      disabled={disabled}
      onValueChange={(chosen) => onChange(chosen as Value)}
    >
      {options.map((option) => (
        <RadioGroup.Item key={option.value} value={option.value} className={styles.option}>
          {option.label}
        </RadioGroup.Item>
      ))}
    </RadioGroup.Root>
  );
}
