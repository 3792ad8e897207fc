import type { ReactNode } from 'react';
import { useLocation } from 'wouter';
import { describeFacts, describeLocation } from '#rulebook/describe';
import { limitsAnything } from '#rulebook/vocabulary/limits';
import { useAccount } from '../api/session.js';
import { EntryLimits } from '../entry/consequences.js';
import { CorrectionForm } from '../entry/correction-form.js';
import { t } from '../state/language.js';
import { StateBadge } from '../ui/badges.js';
import { DownloadButton, LinkButton } from '../ui/button.js';
import { Rules } from '../ui/limits-panel.js';
import { Notice } from '../ui/notice.js';
import { Card, Details, Page } from '../ui/page.js';
import { NotFound } from '../ui/states.js';
import { timeText } from '../ui/time.js';
import { concerning } from './device/records.js';
import { refresh } from './device/refresh.js';
import { Delivery } from './entry-list.js';
import { OwedList } from './owed-list.js';
import { Photos } from './photos.js';
import type { Entry } from './standing/own-work.js';
import { holdsOnTrain } from './standing/train-standing.js';
import { useCab, useStanding } from './standing/use-cab.js';
import { subjectText } from './subject-text.js';
import texts from './texts.json' with { type: 'json' };
import { VehiclePanel } from './vehicle-panel.js';

export function EntryScreen({ entry }: { entry: Entry }): ReactNode {
  const { id, recorded, kind, facts } = entry;
  const cab = useCab();
  const queued = concerning(cab.queue, id);
  const own = useAccount().id === recorded?.recordedBy || !recorded;
  const refusal = queued.find(({ type }) => type === 'entry')?.refusal;
  const owed = cab.owed.filter(({ occurrenceId }) => occurrenceId === id);
  const reportQueued = queued.some((item) => item.type === 'report' && !item.refusal);
  const mayReport = !recorded?.reportFiled && !reportQueued && recorded?.state !== 'withdrawn';

  return (
    <Page
      title={t(entry.title)}
      subtitle={[subjectText(entry), timeText(entry.occurredAt)].filter(Boolean).join(' · ')}
      back="/cab"
      narrow
    >
      <p className="row" role="status">
        <Delivery items={queued} />
        {recorded && <StateBadge state={recorded.state} />}
        {recorded && <strong>{recorded.reference}</strong>}
      </p>
      {refusal && (
        <Notice
          tone="danger"
          live
          action={<LinkButton href={`/cab/entries/${id}/put-right`}>{t(texts.putRight)}</LinkButton>}
        >
          {refusal.errors.map(({ message }) => t(message)).join(' ') || refusal.detail}
        </Notice>
      )}
      {entry.vehicle ? (
        <VehicleNow entry={entry} vehicle={entry.vehicle} />
      ) : (
        <EntryLimits limits={entry.limits} trainLimits={entry.trainLimits} />
      )}
      {own && (
        <Card title={t(texts.whatIOwe)}>
          <OwedList owed={owed} />
        </Card>
      )}
      {entry.rules.length > 0 && (
        <Card title={t(texts.whatRulesSay)}>
          <Rules rules={entry.rules} />
        </Card>
      )}
      {own && <Photos entry={entry} queued={queued} />}
      <Card title={t(texts.theEntry)}>
        <p className="typed">{entry.description}</p>
        <Details
          rows={[
            ...describeFacts(kind, facts).map(({ label, value }): [string, string] => [t(label), t(value)]),
            [t(texts.place), t(describeLocation(entry.location))],
          ]}
        />
        {own && (
          <div className="tiles">
            {recorded?.reportFiled && (
              <DownloadButton
                path={`/occurrences/${id}/written-report.pdf`}
                name={`${recorded.reference}.pdf`}
              >
                {t(texts.writtenReportPdf)}
              </DownloadButton>
            )}
            {mayReport && !owed.some(({ code }) => code === 'written-report') && (
              <LinkButton href={`/cab/entries/${id}/report`}>{t(texts.writeAReport)}</LinkButton>
            )}
            {recorded && recorded.state !== 'withdrawn' && (
              <>
                <LinkButton href={`/cab/entries/${id}/correction`}>{t(texts.correct)}</LinkButton>
                <LinkButton href={`/cab/record?replaces=${id}`}>{t(texts.wrongVehicleOrKind)}</LinkButton>
              </>
            )}
          </div>
        )}
      </Card>
    </Page>
  );
}

/** The whole vehicle, since the entry's own limits may be looser than another's. */
function VehicleNow({ entry, vehicle }: { entry: Entry; vehicle: string }): ReactNode {
  const holds = holdsOnTrain(entry.train, useCab()).filter(({ id }) => id !== entry.id);
  const own = limitsAnything(entry.trainLimits) ? [{ ...entry, limits: entry.trainLimits }] : [];
  return <VehiclePanel standing={useStanding(vehicle)} holds={[...own, ...holds]} />;
}

export function CorrectionScreen({ entry }: { entry: Entry }): ReactNode {
  const [, navigate] = useLocation();
  const back = `/cab/entries/${entry.id}`;
  if (!entry.recorded) return <NotFound />;
  async function done(): Promise<void> {
    await refresh();
    navigate(back, { replace: true });
  }
  return (
    <Page
      title={t(texts.correction)}
      subtitle={`${t(entry.title)} · ${entry.recorded.reference}`}
      back={back}
    >
      <CorrectionForm occurrence={entry.recorded} onDone={done} />
    </Page>
  );
}
