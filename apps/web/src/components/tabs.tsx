import { Tabs as Radix } from 'radix-ui';
import type { PointerEvent, ReactNode } from 'react';
import styles from './tabs.module.css';

interface TabsProps<Value> {
  readonly label: string;
  readonly value: Value;
  readonly tabs: readonly { readonly value: Value; readonly label: ReactNode }[];
  readonly onChange: (value: Value) => void;
  /** At the right of the tabs. */
  readonly tools?: ReactNode;
  /** The content of the chosen tab. */
  readonly children: ReactNode;
}

/** Radix moves the focus by script, which would carry the editor's focus ring over to the tab. */
function focusWithoutRing({ currentTarget }: PointerEvent<HTMLElement>): void {
  currentTarget.focus({ focusVisible: false });
}

export function Tabs<Value extends string>(props: TabsProps<Value>): ReactNode {
  const { label, value, tabs, onChange, tools, children } = props;
  return (
    <Radix.Root
      className={styles.root}
      value={value}
      onValueChange={(chosen) => onChange(chosen as Value)}
    >
      <div className={styles.bar}>
        <Radix.List aria-label={label} className={styles.list}>
          {tabs.map((tab) => (
            <Radix.Trigger
              key={tab.value}
              value={tab.value}
              className={styles.tab}
              onPointerDown={focusWithoutRing}
            >
              {tab.label}
            </Radix.Trigger>
          ))}
        </Radix.List>
        {tools}
      </div>
      <Radix.Content key={value} value={value} className={styles.content} tabIndex={-1}>
        {children}
      </Radix.Content>
    </Radix.Root>
  );
}
