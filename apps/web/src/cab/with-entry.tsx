import { type ReactNode, useState } from 'react';
import { useGet } from '../api/use-get.js';
import { t } from '../state/language.js';
import { Page } from '../ui/page.js';
import { Failed, Loading } from '../ui/states.js';
import { type Entry, entryOf } from './standing/own-work.js';
import { useCab } from './standing/use-cab.js';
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
  const { data, error, mutate } = useGet('/occurrences/{id}', kept ? null : { path: { id } });
  // An entry leaves the device once nothing is owed on it; a form on it must not vanish meanwhile.
  const [lastKept, setLastKept] = useState(kept);
  if (kept && kept.recorded !== lastKept?.recorded) setLastKept(kept);
  const newer = data && data.revision >= (lastKept?.recorded?.revision ?? 0);
  const entry = kept ?? (newer ? entryOf(data) : lastKept);
  if (entry) return children(entry);
  return (
    <Page title={t(texts.entry)} back="/cab" narrow>
      {error ? <Failed error={error} retry={mutate} /> : <Loading />}
    </Page>
  );
}
