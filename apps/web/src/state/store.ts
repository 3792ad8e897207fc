import { useSyncExternalStore } from 'react';

/** A value that lives outside the components. */
export interface Store<Value> {
  get: () => Value;
  set: (value: Value) => void;
  subscribe: (listener: () => void) => () => void;
}

export function store<Value>(value: Value): Store<Value> {
  const listeners = new Set<() => void>();
  return {
    get: () => value,
    set(next) {
      if (Object.is(next, value)) return;
      value = next;
      for (const listener of [...listeners]) listener();
    },
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
  };
}

/** A store that outlives a reload and is the same in every tab. With storage blocked it lasts as long as the page. */
export function keptStore<Value>(name: string, initial: Value): Store<Value> {
  const key = `footplate.${name}`;
  const read = (): Value => {
    try {
      return (JSON.parse(localStorage.getItem(key) ?? 'null') as Value | null) ?? initial;
    } catch {
      return initial;
    }
  };
  const inMemory = store(read());
  addEventListener('storage', (event) => {
    if (event.key === key || event.key === null) inMemory.set(read());
  });
  return {
    ...inMemory,
    set(value) {
      try {
        localStorage.setItem(key, JSON.stringify(value));
      } catch (error) {
        console.warn(`Could not keep ${key}`, error);
      }
      inMemory.set(value);
    },
  };
}

export function useStore<Value>({ subscribe, get }: Store<Value>): Value {
  return useSyncExternalStore(subscribe, get);
}
