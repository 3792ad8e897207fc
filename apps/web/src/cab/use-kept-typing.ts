import { useState } from 'react';
import { useAccount } from '../api/session.js';
import { tabStorage } from '../state/tab-storage.js';

/**
 * Like `useState`, but what is typed outlives a reload, a slip on the back button and a phone that drops the
 * page. It is the driver's own.
 */
export function useKeptTyping<Value>(
  name: string,
  initial: () => Value,
  keptForMs = Infinity,
): [Value, (value: Value) => void, forget: () => void] {
  const key = `typing.${useAccount().id}.${name}`;
  const [value, setValue] = useState(() => {
    const kept = JSON.parse(tabStorage.get(key) ?? 'null') as { value: Value; at: number } | null;
    return kept && Date.now() - kept.at < keptForMs ? kept.value : initial();
  });
  function keep(typed: Value): void {
    setValue(typed);
    tabStorage.set(key, JSON.stringify({ value: typed, at: Date.now() }));
  }
  return [value, keep, () => tabStorage.set(key, null)];
}
