import { ChevronRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link, useSearchParams } from 'wouter';
import { budapestDay } from '#rulebook/input/time';
import type { Schema } from '../api/client.js';
import { useGet } from '../api/use-get.js';
import { t } from '../shell/language.js';
import { DownloadButton, LinkButton } from '../ui/button.js';
import { Notice } from '../ui/notice.js';
import { Card, Details, Page } from '../ui/page.js';
import { Empty, Loaded } from '../ui/states.js';
import { timeText } from '../ui/time.js';
import { EntryList } from './entry-list.js';
import { entryOf } from './standing/own-work.js';
import { subjectText } from './subject-text.js';

const shiftStates = {
  open: { hu: 'A szolgálat még tart.', en: 'The shift is still open.' },
  'signed-off': { hu: 'Lejelentkezett.', en: 'You have signed off.' },
  abandoned: { hu: 'Lejelentkezés nélkül ért véget.', en: 'It ended without a sign-off.' },
};

export function ShiftsScreen(): ReactNode {
  const after = useSearchParams()[0].get('after') ?? undefined;
  const query = useGet('/shifts', { query: { driver: 'me', limit: 30, after } });
  return (
    <Page title={t({ hu: 'Szolgálataim', en: 'My shifts' })} back="/cab" narrow>
      <Loaded query={query}>
        {({ items, next }) =>
          items.length === 0 ? (
            <Empty>{t({ hu: 'Még nem volt szolgálata.', en: 'You have worked no shift yet.' })}</Empty>
          ) : (
            <Card>
              <ul className="list">
                {items.map(({ id, startedAt, state }) => (
                  <li key={id}>
                    <Link className="row-link" href={`/cab/shifts/${id}`}>
                      <span>
                        <strong>{timeText(startedAt)}</strong>
                        <span className="clause">{t(shiftStates[state])}</span>
                      </span>
                      <ChevronRight />
                    </Link>
                  </li>
                ))}
              </ul>
              {next && (
                <LinkButton href={`/cab/shifts?after=${encodeURIComponent(next)}`}>
                  {t({ hu: 'Régebbiek', en: 'Older' })}
                </LinkButton>
              )}
            </Card>
          )
        }
      </Loaded>
    </Page>
  );
}

export function ShiftScreen({ id }: { id: string }): ReactNode {
  const query = useGet('/shifts/{id}', { path: { id } });
  return (
    <Page title={t({ hu: 'Szolgálat', en: 'Shift' })} back="/cab" narrow>
      <Loaded query={query}>{(shift) => <ShiftSummary {...shift} />}</Loaded>
    </Page>
  );
}

function ShiftSummary({
  id,
  state,
  startedAt,
  endedAt,
  reason,
  takeovers,
  entries,
}: Schema['Shift']): ReactNode {
  const vehicles = new Set(takeovers.map(({ number, train }) => subjectText({ vehicle: number, train })));
  return (
    <>
      <Notice tone={state === 'signed-off' ? 'success' : 'info'}>{t(shiftStates[state])}</Notice>
      <DownloadButton
        tone="primary"
        large
        path={`/shifts/${id}/report.pdf`}
        name={`${t({ hu: 'szolgalat', en: 'shift' })}-${budapestDay(startedAt)}.pdf`}
      >
        {t({ hu: 'Szolgálati jelentés (PDF)', en: 'Shift report (PDF)' })}
      </DownloadButton>
      <Card>
        <Details
          rows={[
            [t({ hu: 'Kezdete', en: 'Start' }), timeText(startedAt)],
            [t({ hu: 'Vége', en: 'End' }), endedAt && timeText(endedAt)],
            [t({ hu: 'Járművek', en: 'Vehicles' }), [...vehicles].join('; ')],
            [t({ hu: 'Miért maradt el jelentés', en: 'Why a report was left' }), reason],
          ]}
        />
      </Card>
      <Card title={t({ hu: 'Bejegyzések', en: 'Entries' })}>
        <EntryList entries={entries.map(entryOf)} queue={[]} />
      </Card>
    </>
  );
}
