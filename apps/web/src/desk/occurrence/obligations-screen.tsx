import type { ReactNode } from 'react';
import { obligationStateLabels, ownerLabels } from '#rulebook/vocabulary/labels';
import { t } from '../../state/language.js';
import { ObligationBadge } from '../../ui/badges.js';
import { Page } from '../../ui/page.js';
import { ExportButtons } from '../export-buttons.js';
import { Filters, SelectFilter, TextFilter, useFilters } from '../filters.js';
import { OccurrenceLink, trainColumn, VehicleLink } from '../links.js';
import { ListedTable, LiveBadge } from '../live/current.js';
import { anyChange, useList } from '../live/use-live.js';
import type { Column } from '../table.js';
import texts from '../texts.json' with { type: 'json' };
import { words } from '../words.js';
import { Due } from './obligation-line.js';
import type { Obligation } from './occurrence.js';

export const obligationColumns: Column<Obligation>[] = [
  {
    head: texts.obligation,
    look: 'main',
    cell: ({ occurrenceId, label, reference }) => (
      <>
        <OccurrenceLink id={occurrenceId}>{label}</OccurrenceLink>
        <p className="muted">{reference}</p>
      </>
    ),
  },
  { head: words.vehicle, look: 'tight', cell: ({ vehicle }) => vehicle && <VehicleLink number={vehicle} /> },
  trainColumn,
  { head: texts.owedBy, look: 'tight', cell: ({ owner }) => t(ownerLabels[owner] ?? owner) },
  { head: texts.when, cell: (obligation) => <Due obligation={obligation} /> },
  { head: words.state, look: 'tight', cell: ({ state }) => <ObligationBadge state={state} /> },
];

export function ObligationsScreen(): ReactNode {
  const filters = { state: 'open,overdue', ...useFilters('state', 'owner', 'vehicle') };
  const list = useList('/obligations', { query: { ...filters, limit: 50 } }, anyChange);
  const title = t(words.obligations);
  const actions = <ExportButtons what="obligations" filters={filters} />;
  const { open, ...states } = obligationStateLabels;
  return (
    <Page title={title} subtitle={<LiveBadge live={list} />} actions={actions}>
      <Filters problem={list.error}>
        <SelectFilter name="state" label={words.state} none={texts.stillOwed} options={states} />
        <SelectFilter name="owner" label={texts.owedBy} options={ownerLabels} />
        <TextFilter name="vehicle" label={words.vehicle} />
      </Filters>
      <ListedTable list={list} empty={texts.thereAreNone} label={title} columns={obligationColumns} />
    </Page>
  );
}
