import { useState } from 'react';

/** The value, or the last one that was defined within the same scope. It must be memoised. */
export function useLast<Value>(value: Value | undefined, scope: unknown): Value | undefined {
  const [last, setLast] = useState({ value, scope });
  if (scope !== last.scope || (value !== undefined && value !== last.value)) {
    setLast({ value, scope });
    return value;
  }
  return value ?? last.value;
}
