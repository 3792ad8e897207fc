import { History as HistoryIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { mayReadReport } from '#rulebook/permissions';
import { hasRole } from '#rulebook/vocabulary/actor';
import { limitsAnything } from '#rulebook/vocabulary/limits';
import { shortNumber } from '#rulebook/vocabulary/vehicle-number';
import { useAccount } from '../../api/session.js';
import { t } from '../../state/language.js';
import { DownloadButton, LinkButton } from '../../ui/button.js';
import { LimitsPanel, Rules } from '../../ui/limits-panel.js';
import { Card, Page } from '../../ui/page.js';
import { Byline } from '../../ui/time.js';
import type { Subject } from '../command-dialog.js';
import { searchOf } from '../filters.js';
import { Current } from '../live/current.js';
import texts from '../texts.json' with { type: 'json' };
import { words } from '../words.js';
import { Acts } from './act-dialog.js';
import { Actions } from './actions.js';
import { FurtherFindings } from './alarm-acts.js';
import { AlarmOrders } from './alarm.js';
import { Attachments } from './attachments.js';
import { Checklist } from './checklist.js';
import { EntryCard } from './entry-card.js';
import { Marks } from './entry-columns.js';
import { Findings } from './findings.js';
import { History } from './history.js';
import { type Occurrence, useOccurrence } from './occurrence.js';
import { Permit } from './permit.js';
import { Relations, VehicleNow } from './relations.js';
import { AwaitedWithdrawal } from './withdrawal.js';

export function OccurrenceScreen({ id }: { id: string }): ReactNode {
  const live = useOccurrence(id);
  const { data } = live;
  const subtitle = data && (
    <>
      {data.vehicle && `${shortNumber(data.vehicle)} · `}
      <span className="reference">{data.reference}</span> <Marks occurrence={data} />
    </>
  );
  return (
    <Page
      title={data?.title ?? t(words.entry)}
      subtitle={subtitle}
      actions={data && <Documents occurrence={data} />}
    >
      <Acts>
        <Current live={live}>
          {(occurrence) => <OccurrenceDetails subject={{ data: occurrence, refresh: live.refresh }} />}
        </Current>
      </Acts>
    </Page>
  );
}

function OccurrenceDetails({ subject }: { subject: Subject<Occurrence> }): ReactNode {
  const { data: occurrence } = subject;
  const { kind, vehicle, limits, trainLimits, assessment, obligations, withdrawal } = occurrence;
  const rules = [...occurrence.statusRules, ...assessment.rules];
  const reads = mayReadReport(useAccount(), occurrence);
  const isAlarm = kind === 'hot-box-alarm';
  return (
    <>
      <Relations occurrence={occurrence} />
      <AwaitedWithdrawal occurrence={occurrence} />
      <div className="with-aside">
        <div className="stack">
          {vehicle && <VehicleNow number={vehicle} />}
          {isAlarm && !withdrawal && (
            <>
              <AlarmOrders occurrence={occurrence} />
              <FurtherFindings subject={subject} />
            </>
          )}
          {/* An entry that limits nothing says nothing of its vehicle, so it never shows as fit. */}
          {(limitsAnything(limits) || (!isAlarm && limitsAnything(trainLimits))) && (
            <LimitsPanel limits={limits} trainLimits={trainLimits}>
              <p className="muted">{t(texts.limitsThisEntryAlone)}</p>
            </LimitsPanel>
          )}
          <Permit occurrence={occurrence} />
          <Actions subject={subject} />
          <EntryCard occurrence={occurrence} />
          {rules.length > 0 && (
            <Card title={t(texts.whatRulesSay)}>
              <Rules rules={rules} />
            </Card>
          )}
          <Report occurrence={occurrence} />
          {reads && <Findings subject={subject} />}
        </div>
        <div className="stack">
          {obligations.length > 0 && (
            <Card title={t(words.obligations)}>
              <Checklist subject={subject} />
            </Card>
          )}
          {reads && <Attachments subject={subject} />}
          <Card title={t(texts.history)}>
            <History occurrence={occurrence} />
          </Card>
        </div>
      </div>
    </>
  );
}

function Report({ occurrence: { report } }: { occurrence: Occurrence }): ReactNode {
  if (!report) return null;
  return (
    <Card title={t(texts.filingReport.title)}>
      <dl className="stack">
        {report.items.map(({ name, label, value }) => (
          <div key={name}>
            <dt className="muted">{label}</dt>
            <dd className="typed">{value || '–'}</dd>
          </div>
        ))}
      </dl>
      <Byline at={report.at} name={report.signerName} />
    </Card>
  );
}

function Documents({ occurrence }: { occurrence: Occurrence }): ReactNode {
  const account = useAccount();
  const { id, kind, reference, vehicle, train, reportFiled, obligations } = occurrence;
  const hasReport = reportFiled || obligations.some(({ code }) => code === 'written-report');
  const timeline = searchOf(vehicle ? { vehicle } : { train: train ?? undefined });
  return (
    <>
      {hasRole(account, 'investigator') && (
        <>
          {timeline && (
            <LinkButton href={`/investigate/timeline${timeline}`}>
              <HistoryIcon /> {t(texts.timeline)}
            </LinkButton>
          )}
          <DownloadButton path={`/evidence/dossier?occurrence=${id}`} name={`${reference}-dossier.zip`}>
            {t(texts.dossier)}
          </DownloadButton>
        </>
      )}
      {kind === 'hot-box-alarm' && (
        <DownloadButton path={`/occurrences/${id}/alarm-sheet.pdf`} name={`${reference}-alarm.pdf`}>
          {t(texts.alarmSheet)}
        </DownloadButton>
      )}
      {hasReport && mayReadReport(account, occurrence) && (
        <DownloadButton path={`/occurrences/${id}/written-report.pdf`} name={`${reference}-report.pdf`}>
          {t(reportFiled ? texts.report : texts.draftReport)}
        </DownloadButton>
      )}
    </>
  );
}
