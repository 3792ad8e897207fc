import { useEffect, useMemo } from 'react';
import { defaultSettings, type OperatorSettings } from '#rulebook/vocabulary/operator-settings';
import { get } from '../api/client.js';
import { keptStore, useStore } from '../state/store.js';

/** The railway's own figures, kept so that an entry is assessed the same with no signal. */
const operatorSettings = keptStore<Partial<OperatorSettings>>('operator-settings', defaultSettings);

const freshForMs = 3_600_000;
let askedAt = -Infinity;

export async function refreshSettings(): Promise<void> {
  if (performance.now() - askedAt < freshForMs) return;
  askedAt = performance.now();
  try {
    operatorSettings.set((await get('/rulebook')).settings as OperatorSettings);
  } catch {
    askedAt = -Infinity;
  }
}

export function useSettings(): OperatorSettings {
  useEffect(() => void refreshSettings(), []);
  const kept = useStore(operatorSettings);
  // An earlier release kept fewer keys.
  return useMemo(() => ({ ...defaultSettings, ...kept }), [kept]);
}
