import type { ReactNode } from 'react';
import { byEntry, describeBounds, describeEnd } from '#rulebook/trains/describe-clearance';
import { inspectionEndsBefore } from '#rulebook/vehicle-status';
import { fill } from '#rulebook/wording';
import { FaultLine } from '../../entry/known-faults.js';
import { t } from '../../state/language.js';
import { Clause } from '../../ui/limits-panel.js';
import { Notice } from '../../ui/notice.js';
import { Card } from '../../ui/page.js';
import { timeText } from '../../ui/time.js';
import type { Train } from '../standing/use-train.js';
import { subjectText } from '../subject-text.js';
import texts from '../texts.json' with { type: 'json' };

/** Each cause in the rule's own words, and then the consist's open faults that do not limit it. */
export function TrainCauses({ train: { clearance, statuses } }: { train: Train }): ReactNode {
  const faults = statuses.flatMap(({ number, occurrences }) =>
    occurrences.map((fault) => ({ number, fault })),
  );
  const harmless = faults.filter(
    ({ fault }) => !clearance.causes.some(({ occurrenceId }) => occurrenceId === fault.id),
  );
  if (clearance.causes.length + harmless.length === 0) return null;
  return (
    <Card title={t(texts.causesAndOpenFaults)}>
      <ul className="list">
        {byEntry(clearance.causes).map((causes, place) => {
          const [{ occurrenceId, vehicle, title }] = causes;
          const fault = faults.find((one) => one.fault.id === occurrenceId)?.fault;
          return (
            <li key={place}>
              <span className="clause">{subjectText(vehicle ? { vehicle } : clearance)}</span>
              {fault ? <FaultLine {...fault} /> : title && <strong>{t(title)}</strong>}
              <ul className="rules">
                {causes.map((cause, index) => (
                  <li key={index}>
                    <strong>{describeBounds(cause).map(t).join('; ')}</strong>
                    <p>{t(cause.rule.text)}</p>
                    <Clause {...cause.rule} />
                    <span className="clause">{t(fill(texts.endsBy, { end: describeEnd(cause) }))}</span>
                  </li>
                ))}
              </ul>
            </li>
          );
        })}
        {harmless.map(({ number, fault }) => (
          <li key={fault.id}>
            <span className="clause">{subjectText({ vehicle: number })}</span>
            <FaultLine {...fault} />
          </li>
        ))}
      </ul>
    </Card>
  );
}

/** E.1 I 3.2.1. One that has lapsed already is a cause of the clearance. */
export function LapsingInspections({ train, arrival }: { train: Train; arrival?: string }): ReactNode {
  return train.statuses
    .filter(
      (one) =>
        arrival && inspectionEndsBefore(one, arrival) && !inspectionEndsBefore(one, train.clearance.asOf),
    )
    .map(({ number, inspectionValidUntil }) => (
      <Notice key={number} tone="warning">
        {t(
          fill(texts.inspectionLapsesEnRoute, {
            vehicle: subjectText({ vehicle: number }),
            until: timeText(inspectionValidUntil!),
          }),
        )}
        <Clause clause="E.1 I 3.2.1" />
      </Notice>
    ));
}
