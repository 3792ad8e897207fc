import type { ReactNode } from 'react';
import { describeFacts, describeLocation } from '#rulebook/describe';
import { sameTrain } from '#rulebook/input/train-number';
import { useAccount } from '../api/session.js';
import { EntryLimits } from '../entry/consequences.js';
import { t } from '../state/language.js';
import { StateBadge } from '../ui/badges.js';
import { DownloadButton, LinkButton } from '../ui/button.js';
import { Rules } from '../ui/limits-panel.js';
import { Notice } from '../ui/notice.js';
import { Card, Details, Page } from '../ui/page.js';
import { timeText } from '../ui/time.js';
import { concerning } from './device/records.js';
import { Delivery } from './entry-list.js';
import { OwedList } from './owed-list.js';
import { Photos } from './photos.js';
import { SettledList } from './settled-list.js';
import type { Entry } from './standing/own-work.js';
import { useCab, useStanding } from './standing/use-cab.js';
import { useTrain } from './standing/use-train.js';
import { subjectText } from './subject-text.js';
import texts from './texts.json' with { type: 'json' };
import { TrainPanel } from './train/train-panel.js';
import { VehiclePanel } from './vehicle-panel.js';

export function EntryScreen({ entry }: { entry: Entry }): ReactNode {
  const { id, recorded, kind, facts } = entry;
  const cab = useCab();
  const queued = concerning(cab.queue, id);
  const { id: me } = useAccount();
  const own = me === recorded?.recordedBy || !recorded;
  const ticked = recorded?.obligations.some(
    ({ code, state, settledBy, byEntry }) =>
      state === 'done' && !byEntry && settledBy === me && code !== 'written-report',
  );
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
      <LimitsNow entry={entry} shiftId={cab.shift?.id ?? ''} />
      {own && (
        <Card title={t(texts.whatIOwe)}>
          <OwedList owed={owed} />
          <SettledList entry={entry} cab={cab} />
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
                {ticked && <LinkButton href={`/cab/ticks?entry=${id}`}>{t(texts.undoATick)}</LinkButton>}
                <LinkButton href={`/cab/record?replaces=${id}`}>{t(texts.wrongVehicleOrKind)}</LinkButton>
              </>
            )}
          </div>
        )}
      </Card>
    </Page>
  );
}

/** The driver's whole train, or else the whole vehicle, since the entry's own limits may be looser than another's. */
function LimitsNow({ entry, shiftId }: { entry: Entry; shiftId: string }): ReactNode {
  const train = useTrain(shiftId);
  const standing = useStanding(entry.vehicle ?? '');
  const { vehicles, train: number } = train.clearance;
  const onOwnRun = !entry.train || (number !== null && sameTrain(entry.train, number));
  const isOfTrain = entry.vehicle
    ? vehicles.some((vehicle) => vehicle.number === standing.vehicle)
    : vehicles.length > 0 && entry.train !== undefined;
  if (isOfTrain && onOwnRun) return <TrainPanel train={train} />;
  if (entry.vehicle) return <VehiclePanel standing={standing} trainLimits={entry.trainLimits} />;
  return <EntryLimits limits={entry.limits} trainLimits={entry.trainLimits} />;
}
