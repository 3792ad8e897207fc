import { Flame, Plus, ShieldOff, Wrench } from 'lucide-react';
import type { ReactNode } from 'react';
import { formatVehicleNumber } from '#rulebook/vocabulary/vehicle-number';
import { useAccount } from '../api/session.js';
import { t } from '../state/language.js';
import { ActionButton, LinkButton } from '../ui/button.js';
import { Notice } from '../ui/notice.js';
import { Card, Page } from '../ui/page.js';
import { timeText } from '../ui/time.js';
import { EntryList } from './entry-list.js';
import { OwedList } from './owed-list.js';
import { startShift, takeOver } from './shift-acts.js';
import { seenTo } from './standing/own-work.js';
import { holdsOnTrain } from './standing/train-standing.js';
import { type Cab, useCab, useConnected, useStanding } from './standing/use-cab.js';
import type { Standing } from './standing/vehicle-standing.js';
import { subjectText } from './subject-text.js';
import texts from './texts.json' with { type: 'json' };
import { Causes, VehiclePanel } from './vehicle-panel.js';

export function HomeScreen(): ReactNode {
  const cab = useCab();
  const { shift, working, owed, entries, queue } = cab;
  const standing = useStanding(working?.vehicle ?? '');
  const holds = holdsOnTrain(working?.train, cab);
  const title = working
    ? subjectText({ ...working, vehicle: standing.vehicle })
    : t(shift ? texts.onDuty : texts.offDuty);

  return (
    <Page
      title={title}
      subtitle={
        standing.status &&
        working &&
        [formatVehicleNumber(standing.vehicle), standing.status.depot].filter(Boolean).join(' · ')
      }
    >
      <RecordBar />
      {!cab.known && <Notice tone="warning">{t(texts.yourShiftAndWhat)}</Notice>}
      <div className="cab-home">
        {working ? (
          <div className="stack">
            {standing.problem && <Notice tone="danger">{standing.problem.message}</Notice>}
            <VehiclePanel standing={standing} {...working} holds={holds} />
            {!working.confirmed && <Unconfirmed cab={cab} />}
          </div>
        ) : (
          <Start onDuty={shift !== null} />
        )}
        <div className="stack beside">
          <Card title={t(texts.whatIOwe)}>
            <OwedList owed={owed} entries={entries} />
          </Card>
          {working && <LeftIsolated standing={standing} queue={queue} />}
        </div>
        <div className="stack">
          {working && <Causes standing={standing} holds={holds} />}
          <Card title={t(texts.myEntries)}>
            <EntryList entries={entries} queue={queue} />
          </Card>
          <Card title={t(texts.shift)}>
            {shift && <p className="muted">{`${t(texts.since)} ${timeText(shift.startedAt)}`}</p>}
            <div className="tiles">
              {working && <LinkButton href="/cab/takeover">{t(texts.anotherVehicleOrTrain)}</LinkButton>}
              {shift && <LinkButton href="/cab/sign-off">{t(texts.signOff)}</LinkButton>}
              <LinkButton href="/cab/shifts">{t(texts.earlierShifts)}</LinkButton>
            </div>
          </Card>
        </div>
      </div>
    </Page>
  );
}

function Start({ onDuty }: { onDuty: boolean }): ReactNode {
  return (
    <Card>
      <p>{t(onDuty ? texts.takeOverVehicleTo : texts.shiftGathersYourEntries)}</p>
      {onDuty ? (
        <LinkButton tone="primary" large href="/cab/takeover">
          {t(texts.takeOverVehicle)}
        </LinkButton>
      ) : (
        <ActionButton tone="primary" large action={startShift}>
          {t(texts.startAShift)}
        </ActionButton>
      )}
    </Card>
  );
}

function Unconfirmed({ cab: { shift, working } }: { cab: Cab }): ReactNode {
  const confirm = useConnected() && (
    <ActionButton tone="primary" action={() => takeOver({ ...working!, shiftId: shift!.id })}>
      {t(texts.confirm)}
    </ActionButton>
  );
  return <Notice action={confirm}>{t(confirm ? texts.takeoverNotInLog : texts.takeoverNotInLogYet)}</Notice>;
}

/** Equipment that an earlier driver isolated, as for banking, is restored by whoever has the vehicle. */
function LeftIsolated({
  standing: { status, faults },
  queue,
}: {
  standing: Standing;
  queue: Cab['queue'];
}): ReactNode {
  const { id } = useAccount();
  const left =
    status?.obligations.filter(({ code, assignee }) => code === 'restore-equipment' && assignee !== id) ?? [];
  if (left.length === 0) return null;
  return (
    <Card title={t(texts.leftIsolatedOthers)}>
      <OwedList owed={left.filter((one) => !seenTo(one, queue))} entries={faults} />
    </Card>
  );
}

/** Always in view, under the thumb. */
function RecordBar(): ReactNode {
  return (
    <nav className="record-bar" aria-label={t(texts.newEntry)}>
      <LinkButton tone="danger" href="/cab/record/fire">
        <Flame /> {t(texts.fire)}
      </LinkButton>
      <LinkButton href="/cab/record/isolation">
        <ShieldOff /> {t(texts.isolation)}
      </LinkButton>
      <LinkButton href="/cab/record/defect">
        <Wrench /> {t(texts.defect)}
      </LinkButton>
      <LinkButton href="/cab/record">
        <Plus /> {t(texts.other)}
      </LinkButton>
    </nav>
  );
}
