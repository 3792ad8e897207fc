import type { ReactNode } from 'react';
import { outcomeLabels } from '#rulebook/trains/describe-clearance';
import { fill } from '#rulebook/wording';
import type { Schema } from '../../api/client.js';
import { t } from '../../state/language.js';
import { FitnessBadge } from '../../ui/badges.js';
import { limitLines } from '../../ui/limits-panel.js';
import { durationText, Time, timeText } from '../../ui/time.js';
import { trainColumn, VehicleLink } from '../links.js';
import type { Column } from '../table.js';
import texts from '../texts.json' with { type: 'json' };
import { Consist } from '../train/consist.js';
import { VerdictSummary } from '../train/verdict.js';
import { numberText, words } from '../words.js';

type Takeover = Schema['Takeover'];

const vehicleColumn: Column<{ vehicle: string }> = {
  head: words.vehicle,
  look: 'tight',
  cell: ({ vehicle }) => <VehicleLink number={vehicle} />,
};

const timeColumn: Column<{ occurredAt: string; recordedAt: string }> = {
  head: words.time,
  look: 'tight',
  cell: ({ occurredAt, recordedAt }) => (
    <>
      <Time at={occurredAt} />
      {timeText(recordedAt) !== timeText(occurredAt) && (
        <p className="muted">{t(fill(texts.receivedAt, { at: timeText(recordedAt) }))}</p>
      )}
    </>
  ),
};

const warningsOf = ({ warnings }: Pick<Takeover, 'warnings'>): ReactNode =>
  warnings.map(({ text }, index) => (
    <p key={index} className="muted">
      {text}
    </p>
  ));

/** A takeover that release 0.1.0 stored has no clearance, only its vehicle's status. */
function answerTo(takeover: Takeover): ReactNode {
  const { clearance, limits, trainLimits, shown } = takeover;
  return (
    <>
      {shown && <ShownOffline shown={shown} />}
      {clearance ? (
        <VerdictSummary answer={clearance} />
      ) : (
        <>
          <FitnessBadge fitness={limits.fitness} /> {limitLines(limits, trainLimits).join(' · ')}
        </>
      )}
      {warningsOf(takeover)}
    </>
  );
}

function ShownOffline({
  shown: { verdict, maxSpeedKmh, to, ageSeconds },
}: {
  shown: Schema['Shown'];
}): ReactNode {
  return (
    <>
      <p>
        <strong>{t(texts.shownOffline)}</strong>
      </p>
      <VerdictSummary answer={{ verdict, maxSpeedKmh, to }} />
      {ageSeconds !== undefined && (
        <p className="muted">
          {ageSeconds === null
            ? t(texts.phoneHadNoCopy)
            : t(fill(texts.ageOfCopy, { age: durationText(ageSeconds * 1000) }))}
        </p>
      )}
      <p>
        <strong>{t(texts.answeredLater)}</strong>
      </p>
    </>
  );
}

export const takeoverColumns: Column<Takeover>[] = [
  { head: words.vehicle, look: 'tight', cell: ({ number }) => <VehicleLink number={number} /> },
  timeColumn,
  trainColumn,
  { head: texts.consist, cell: ({ clearance }) => clearance && <Consist vehicles={clearance.vehicles} /> },
  { head: texts.shownAtTakeover, look: 'main', cell: answerTo },
];

export const handbackColumns: Column<Schema['Handback']>[] = [
  vehicleColumn,
  timeColumn,
  trainColumn,
  { head: texts.location, cell: ({ place }) => place },
  {
    head: texts.odometerKm,
    look: 'number',
    cell: ({ odometerKm }) => odometerKm !== null && numberText(odometerKm, 1),
  },
  {
    head: texts.actLabels.handback,
    look: 'main',
    cell: (handback) => (
      <>
        {t(outcomeLabels[handback.outcome] ?? handback.outcome)}
        {handback.note && <p className="typed">{handback.note}</p>}
        {warningsOf(handback)}
      </>
    ),
  },
];

export const withdrawnColumns: Column<Schema['WithdrawnAct']>[] = [
  vehicleColumn,
  {
    head: words.time,
    look: 'tight',
    cell: ({ type, actAt }) => (
      <>
        <Time at={actAt} />
        <p>{t(texts.actLabels[type] ?? type)}</p>
      </>
    ),
  },
  trainColumn,
  { head: texts.withdrawnAt, look: 'tight', cell: ({ at }) => <Time at={at} /> },
  { head: words.reason, look: 'main', cell: ({ reason }) => <p className="typed">{reason}</p> },
];
