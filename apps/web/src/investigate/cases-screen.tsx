import type { ReactNode } from 'react';
import { Listed, LiveBadge } from '../desk/live/current.js';
import { EntryTable } from '../desk/occurrence/entry-table.js';
import { useOccurrences } from '../desk/occurrence/occurrence.js';
import { owedColumn } from '../desk/occurrence/owed-column.js';
import { t } from '../shell/language.js';
import { Page } from '../ui/page.js';

export function CasesScreen(): ReactNode {
  const list = useOccurrences({ owedBy: 'investigator' });
  const title = t({ hu: 'Vizsgálatra vár', en: 'To investigate' });
  return (
    <Page title={title} subtitle={<LiveBadge live={list} />}>
      <Listed
        list={list}
        empty={t({ hu: 'Egy bejegyzés sem vár vizsgálatra.', en: 'No entry awaits an investigator.' })}
      >
        {(entries) => <EntryTable label={title} entries={entries} last={[owedColumn('investigator')]} />}
      </Listed>
    </Page>
  );
}
