import { type ReactNode, useEffect, useState } from 'react';
import { useLocation } from 'wouter';
import { get, type Schema } from '../api/client.js';
import { type Problem, problemOf } from '../api/problem.js';
import { language, t } from '../state/language.js';
import { useStore } from '../state/store.js';
import { Page } from '../ui/page.js';
import { Failed, Loading } from '../ui/states.js';
import { type Entry, entryOf } from './standing/own-work.js';
import { useCab, useConnected } from './standing/use-cab.js';
import texts from './texts.json' with { type: 'json' };

/** The entry from the device if it is there, and else from the server. */
export function WithEntry({
  id,
  children,
}: {
  id: string;
  children: (entry: Entry) => ReactNode;
}): ReactNode {
  const kept = useCab().entries.find((entry) => entry.id === id);
  // `useGet` would add its library to every driver's first load, for this one reading.
  const [{ data, error }, setAnswer] = useState<{ data?: Schema['Occurrence']; error?: Problem }>({});
  const [attempt, setAttempt] = useState(0);
  const [isKept, connected, lang, [path]] = [
    kept !== undefined,
    useConnected(),
    useStore(language),
    useLocation(),
  ];
  useEffect(() => {
    if (isKept) return;
    let wanted = true;
    get('/occurrences/{id}', { path: { id } }).then(
      (found) => wanted && setAnswer({ data: found }),
      (failure) => wanted && setAnswer((before) => ({ ...before, error: problemOf(failure) })),
    );
    return () => void (wanted = false);
  }, [id, isKept, connected, lang, path, attempt]);
  // An entry leaves the device once nothing is owed on it; a form on it must not vanish meanwhile.
  const [lastKept, setLastKept] = useState(kept);
  if (kept && kept.recorded !== lastKept?.recorded) setLastKept(kept);
  const newer = data && data.revision >= (lastKept?.recorded?.revision ?? 0);
  const entry = kept ?? (newer ? entryOf(data) : lastKept);
  if (entry) return children(entry);
  return (
    <Page title={t(texts.entry)} back="/cab" narrow>
      {error ? <Failed error={error} retry={() => setAttempt(attempt + 1)} /> : <Loading />}
    </Page>
  );
}
