import { Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { kindLabels, stateLabels } from '#rulebook/labels';
import { useAccount } from '../../session/session.js';
import { t } from '../../shell/language.js';
import { LinkButton } from '../../ui/button.js';
import { Page } from '../../ui/page.js';
import { ExportButtons } from '../export-buttons.js';
import { Filters, PeriodFilter, SelectFilter, TextFilter, useFilters } from '../filters.js';
import { onDesk } from '../links.js';
import { Listed } from '../live/current.js';
import { recordableKinds } from '../roles.js';
import { words } from '../words.js';
import { EntryTable } from './entry-table.js';
import { useOccurrences } from './occurrence.js';

export function EntriesScreen(): ReactNode {
  const { only, ...given } = useFilters(
    'q',
    'vehicle',
    'train',
    'kind',
    'type',
    'state',
    'from',
    'to',
    'only',
  );
  const filters = { ...given, ...((only === 'repeat' || only === 'owing') && { [only]: 'true' as const }) };
  const list = useOccurrences(filters, given.q === undefined);
  const actions = (
    <>
      <ExportButtons what="occurrences" filters={filters} />
      {recordableKinds(useAccount()).length > 0 && (
        <LinkButton tone="primary" href={onDesk('/occurrences/new')}>
          <Plus /> {t(words.newEntry)}
        </LinkButton>
      )}
    </>
  );
  return (
    <Page title={t(words.entries)} actions={actions}>
      <Filters problem={list.error}>
        <TextFilter
          name="q"
          type="search"
          label={words.search}
          placeholder={t({
            hu: 'Szó, hivatkozás, Mirel-kód',
            en: 'Words, reference, Mirel code',
          })}
        />
        <TextFilter name="vehicle" label={words.vehicle} />
        <TextFilter name="train" label={words.train} />
        <SelectFilter name="kind" label={{ hu: 'Fajta', en: 'Kind' }} options={kindLabels} />
        <SelectFilter name="state" label={words.state} options={stateLabels} />
        <SelectFilter
          name="only"
          label={{ hu: 'Szűkítés', en: 'Only' }}
          options={{
            repeat: { hu: 'Ismétlődő hibák', en: 'Repeat defects' },
            owing: { hu: 'Nyitott teendővel', en: 'With something owed' },
          }}
        />
        <PeriodFilter />
      </Filters>
      <Listed list={list} empty={t(words.nothingFound)}>
        {(entries) => <EntryTable label={t(words.entries)} entries={entries} />}
      </Listed>
    </Page>
  );
}
