import { useState } from 'react';
import { useAccount } from '../session/session.js';

const keptForMs = 30 * 60_000;

/**
 * Like `useState`, but what is typed outlives a reload, a slip on the back button and a phone that drops the
 * page. It is the driver's own, and goes stale: an entry begun an hour ago is not the one being made now.
 */
export function useKeptTyping<Value>(
  name: string,
  initial: () => Value,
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
