import type { ReactNode } from 'react';
import { ListedTable, LiveBadge } from '../desk/live/current.js';
import { entryColumnsWith, owedColumn } from '../desk/occurrence/entry-columns.js';
import { useOccurrences } from '../desk/occurrence/occurrence.js';
import { t } from '../state/language.js';
import { Page } from '../ui/page.js';
import texts from './texts.json' with { type: 'json' };

export function CasesScreen(): ReactNode {
  const list = useOccurrences({ owedBy: 'investigator' });
  const columns = entryColumnsWith(owedColumn('investigator'));
  const title = t(texts.toInvestigate);
  return (
    <Page title={title} subtitle={<LiveBadge live={list} />}>
      <ListedTable list={list} empty={texts.noEntryAwaitsInvestigator} label={title} columns={columns} />
    </Page>
  );
}
