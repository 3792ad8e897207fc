import { ChevronRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link, useSearchParams } from 'wouter';
import { budapestDay } from '#rulebook/input/time';
import type { Schema } from '../../api/client.js';
import { useGet } from '../../api/use-get.js';
import { t } from '../../state/language.js';
import { DownloadButton, LinkButton } from '../../ui/button.js';
import { Notice } from '../../ui/notice.js';
import { Card, Details, Page } from '../../ui/page.js';
import { Empty, Loaded } from '../../ui/states.js';
import { timeText } from '../../ui/time.js';
import { EntryList } from '../entry-list.js';
import { entryOf } from '../standing/own-work.js';
import { subjectText } from '../subject-text.js';
import texts from '../texts.json' with { type: 'json' };

const stateText = ({ state, abandonedBy }: Pick<Schema['Shift'], 'state' | 'abandonedBy'>): string =>
  t((abandonedBy && texts.abandonedBy[abandonedBy]) ?? texts.shiftStates[state]);

export function ShiftsScreen(): ReactNode {
  const after = useSearchParams()[0].get('after') ?? undefined;
  const query = useGet('/shifts', { query: { driver: 'me', limit: 30, after } });
  return (
    <Page title={t(texts.myShifts)} back="/cab" narrow>
      <Loaded query={query}>
        {({ items, next }) =>
          items.length === 0 ? (
            <Empty>{t(texts.youWorkedNoShift)}</Empty>
          ) : (
            <Card>
              <ul className="list">
                {items.map(({ id, startedAt, ...shift }) => (
                  <li key={id}>
                    <Link className="row-link" href={`/cab/shifts/${id}`}>
                      <span>
                        <strong>{timeText(startedAt)}</strong>
                        <span className="clause">{stateText(shift)}</span>
                      </span>
                      <ChevronRight />
                    </Link>
                  </li>
                ))}
              </ul>
              {next && (
                <LinkButton href={`/cab/shifts?after=${encodeURIComponent(next)}`}>
                  {t(texts.older)}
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
    <Page title={t(texts.shift)} back="/cab" narrow>
      <Loaded query={query}>{(shift) => <ShiftSummary {...shift} />}</Loaded>
    </Page>
  );
}

function ShiftSummary({
  id,
  state,
  abandonedBy,
  startedAt,
  endedAt,
  reason,
  takeovers,
  entries,
}: Schema['Shift']): ReactNode {
  const vehicles = new Set(takeovers.map(({ number, train }) => subjectText({ vehicle: number, train })));
  return (
    <>
      <Notice tone={state === 'signed-off' ? 'success' : 'info'}>{stateText({ state, abandonedBy })}</Notice>
      <DownloadButton
        tone="primary"
        large
        path={`/shifts/${id}/report.pdf`}
        name={`${t(texts.shiftsShift)}-${budapestDay(startedAt)}.pdf`}
      >
        {t(texts.shiftReportPdf)}
      </DownloadButton>
      <Card>
        <Details
          rows={[
            [t(texts.start), timeText(startedAt)],
            [t(texts.end), endedAt && timeText(endedAt)],
            [t(texts.vehicles), [...vehicles].join('; ')],
            [t(texts.whyReportLeft), reason],
          ]}
        />
      </Card>
      <Card title={t(texts.entries)}>
        <EntryList entries={entries.map(entryOf)} queue={[]} />
      </Card>
    </>
  );
}
