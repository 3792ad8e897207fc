import type { ReactNode } from 'react';
import { shortNumber } from '#rulebook/vehicle-number';
import { api, ask } from '../api/client.js';
import type { Problem } from '../api/problem.js';
import { Filters, PeriodFilter, searchOf, TextFilter, useFilters } from '../desk/filters.js';
import { Listed } from '../desk/live/current.js';
import { useList, type ListPage } from '../desk/live/use-live.js';
import { words } from '../desk/words.js';
import { t } from '../shell/language.js';
import { DownloadButton } from '../ui/button.js';
import { Card, Page } from '../ui/page.js';
import { Empty } from '../ui/states.js';
import { Lines, type Line } from './lines.js';
import { Replay } from './replay.js';
import './timeline.css';

export function TimelineScreen(): ReactNode {
  const { vehicle, train, ...period } = useFilters('vehicle', 'train', 'from', 'to');
  function load(after: string | undefined): Promise<ListPage<Line>> {
    const query = { ...period, order: 'newest', limit: 100, after } as const;
    if (vehicle)
      return ask(api.GET('/vehicles/{number}/timeline', { params: { path: { number: vehicle }, query } }));
    if (train) return ask(api.GET('/trains/{train}/timeline', { params: { path: { train }, query } }));
    return Promise.resolve({ items: [], next: null });
  }
  const list = useList(['timeline', vehicle, train, period], load);
  const number = vehicle && list.data?.items[0]?.vehicle;
  const subject = number
    ? shortNumber(number)
    : !vehicle && train && t({ hu: `${train} sz. vonat`, en: `train ${train}` });
  const dossier = subject && (
    <DownloadButton
      tone="primary"
      path={`/evidence/dossier${searchOf({ ...(number ? { vehicle: number } : { train }), ...period })}`}
      name={`${number || train}-dossier.zip`}
    >
      {t({ hu: 'Vizsgálati dosszié', en: 'Dossier' })}
    </DownloadButton>
  );
  return (
    <Page title={t({ hu: 'Idővonal', en: 'Timeline' }) + (subject ? `: ${subject}` : '')} actions={dossier}>
      <Filters problem={list.error && inFilterTerms(list.error)}>
        <TextFilter name="vehicle" label={words.vehicle} placeholder="431 001" clears={['train', 'at']} />
        <TextFilter name="train" label={words.train} clears={['vehicle', 'at']} />
        <PeriodFilter />
      </Filters>
      {vehicle || train ? (
        <Listed
          list={list}
          empty={t({ hu: 'Ebben az időszakban nincs naplóesemény.', en: 'No events in this period.' })}
        >
          {(lines) =>
            number ? (
              <Replay number={number} lines={lines} />
            ) : (
              <Card>
                <Lines lines={lines} by="occurredAt" />
              </Card>
            )
          }
        </Listed>
      ) : (
        <Empty>
          {t({
            hu: 'Írjon be egy pályaszámot vagy vonatszámot, és nyomjon Entert.',
            en: 'Type a vehicle’s or a train’s number, and press Enter.',
          })}
        </Empty>
      )}
    </Page>
  );
}

/** The vehicle is the route's `number`, and an unknown one is a 404 that names no field. */
function inFilterTerms({ code, message, errors }: Problem): Pick<Problem, 'errors'> {
  if (code === 'vehicle-not-found') return { errors: [{ field: 'vehicle', message }] };
  return {
    errors: errors.map((error) => (error.field === 'number' ? { ...error, field: 'vehicle' } : error)),
  };
}
