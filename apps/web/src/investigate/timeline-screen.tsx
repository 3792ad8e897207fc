import type { ReactNode } from 'react';
import { shortNumber } from '#rulebook/vocabulary/vehicle-number';
import { fill } from '#rulebook/wording';
import { get } from '../api/client.js';
import type { Problem } from '../api/problem.js';
import { Filters, PeriodFilter, searchOf, TextFilter, useFilters } from '../desk/filters.js';
import { Listed } from '../desk/live/current.js';
import { type ListPage, usePages } from '../desk/live/use-live.js';
import { words } from '../desk/words.js';
import { t } from '../state/language.js';
import { DownloadButton } from '../ui/button.js';
import { Card, Page } from '../ui/page.js';
import { Empty } from '../ui/states.js';
import { type Line, Lines } from './lines.js';
import texts from './texts.json' with { type: 'json' };
import { TrainReplay } from './train-replay.js';
import { VehicleReplay } from './vehicle-replay.js';
import './timeline.css';

export function TimelineScreen(): ReactNode {
  const { vehicle, train, ...period } = useFilters('vehicle', 'train', 'from', 'to');
  function load(after: string | undefined): Promise<ListPage<Line>> {
    const query = { ...period, order: 'newest', limit: 100, after } as const;
    if (vehicle) return get('/vehicles/{number}/timeline', { path: { number: vehicle }, query });
    if (train) return get('/trains/{train}/timeline', { path: { train }, query });
    return Promise.resolve({ items: [], next: null });
  }
  const list = usePages(['timeline', vehicle, train, period], load);
  const number = vehicle && list.data?.items[0]?.vehicle;
  const subject = number ? shortNumber(number) : !vehicle && train && t(fill(texts.trainNumbered, { train }));
  const dossier = subject && (
    <DownloadButton
      tone="primary"
      path={`/evidence/dossier${searchOf({ ...(number ? { vehicle: number } : { train }), ...period })}`}
      name={`${number || train}-dossier.zip`}
    >
      {t(texts.dossier)}
    </DownloadButton>
  );
  return (
    <Page title={t(texts.timeline) + (subject ? `: ${subject}` : '')} actions={dossier}>
      <Filters problem={list.error && inFilterTerms(list.error)}>
        <TextFilter name="vehicle" label={words.vehicle} placeholder="431 001" clears={['train', 'at']} />
        <TextFilter name="train" label={words.train} clears={['vehicle', 'at']} />
        <PeriodFilter />
      </Filters>
      {vehicle || train ? (
        <Listed list={list} empty={texts.noEventsInThis}>
          {(lines) =>
            number ? (
              <VehicleReplay number={number} lines={lines} />
            ) : train && !vehicle ? (
              <TrainReplay train={train} lines={lines} />
            ) : (
              <Card>
                <Lines lines={lines} by="occurredAt" />
              </Card>
            )
          }
        </Listed>
      ) : (
        <Empty>{t(texts.typeVehiclesOrTrains)}</Empty>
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
