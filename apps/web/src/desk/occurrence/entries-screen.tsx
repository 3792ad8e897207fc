import type { ReactNode } from 'react';
import { kindLabels, stateLabels } from '#rulebook/vocabulary/labels';
import { t } from '../../state/language.js';
import { Page } from '../../ui/page.js';
import { ExportButtons } from '../export-buttons.js';
import { Filters, PeriodFilter, SelectFilter, TextFilter, useFilters } from '../filters.js';
import { NewEntryButton } from '../links.js';
import { ListedTable } from '../live/current.js';
import texts from '../texts.json' with { type: 'json' };
import { words } from '../words.js';
import { entryColumns } from './entry-columns.js';
import { useOccurrences } from './occurrence.js';

const filterNames = ['q', 'vehicle', 'train', 'kind', 'type', 'state', 'from', 'to', 'only'] as const;
const onlyLabels = { repeat: texts.repeatDefects, owing: texts.withSomethingOwed };

export function EntriesScreen(): ReactNode {
  const { only, ...given } = useFilters(...filterNames);
  const filters = { ...given, ...((only === 'repeat' || only === 'owing') && { [only]: 'true' as const }) };
  const list = useOccurrences(filters, given.q === undefined);
  const actions = (
    <>
      <ExportButtons what="occurrences" filters={filters} />
      <NewEntryButton />
    </>
  );
  return (
    <Page title={t(words.entries)} actions={actions}>
      <Filters problem={list.error}>
        <TextFilter name="q" type="search" label={words.search} placeholder={t(texts.searchHint)} />
        <TextFilter name="vehicle" label={words.vehicle} />
        <TextFilter name="train" label={words.train} />
        <SelectFilter name="kind" label={texts.kind} options={kindLabels} />
        <SelectFilter name="state" label={words.state} options={stateLabels} />
        <SelectFilter name="only" label={texts.only} options={onlyLabels} />
        <PeriodFilter />
      </Filters>
      <ListedTable list={list} empty={words.nothingFound} label={words.entries} columns={entryColumns} />
    </Page>
  );
}
