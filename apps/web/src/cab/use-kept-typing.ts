import { useState } from 'react';
import { useAccount } from '../session/session.js';

/**
 * Like `useState`, but what is typed outlives a reload, a slip on the back button and a phone that drops the
 * page. It is the driver's own.
 */
export function useKeptTyping<Value>(
  name: string,
  initial: () => Value,
  keptForMs = Infinity,
): [Value, (value: Value) => void, forget: () => void] {
  const key = `footplate.typing.${useAccount().id}.${name}`;
  const [value, setValue] = useState(() => {
    const kept = JSON.parse(sessionStorage.getItem(key) ?? 'null') as { value: Value; at: number } | null;
    return kept && Date.now() - kept.at < keptForMs ? kept.value : initial();
  });
  function keep(typed: Value): void {
    setValue(typed);
    sessionStorage.setItem(key, JSON.stringify({ value: typed, at: Date.now() }));
  }
  return [value, keep, () => sessionStorage.removeItem(key)];
}
