import { BookOpen, Flame, Plus, ShieldOff, Wrench } from 'lucide-react';
import type { ReactNode } from 'react';
import { useLocation } from 'wouter';
import { isTrainDuty } from '#rulebook/vocabulary/obligations';
import { formatVehicleNumber } from '#rulebook/vocabulary/vehicle-number';
import { useAccount } from '../api/session.js';
import { t } from '../state/language.js';
import { ActionButton, LinkButton } from '../ui/button.js';
import { Notice } from '../ui/notice.js';
import { Card, Page } from '../ui/page.js';
import { timeText } from '../ui/time.js';
import { AbandonedShift } from './abandoned-shift.js';
import { isAct } from './device/records.js';
import { EntryList } from './entry-list.js';
import { OwedList } from './owed-list.js';
import { startShift } from './shift-acts.js';
import { type Owed, seenTo } from './standing/own-work.js';
import { type Cab, useCab } from './standing/use-cab.js';
import { type Train, useTrain } from './standing/use-train.js';
import { subjectText } from './subject-text.js';
import texts from './texts.json' with { type: 'json' };
import { LapsingInspections, TrainCauses } from './train/train-causes.js';
import { TrainPanel } from './train/train-panel.js';

export function HomeScreen(): ReactNode {
  const cab = useCab();
  const { shift, working, entries, queue } = cab;
  const train = useTrain(shift?.id ?? '');
  const status = train.statuses.find(({ number }) => number === working?.vehicle);
  const title = working ? subjectText(working) : t(shift ? texts.onDuty : texts.offDuty);
  const again = working && new URLSearchParams({ vehicle: working.vehicle, train: working.train ?? '' });
  const [, navigate] = useLocation();
  // A new shift holds no vehicle, so the driver goes straight on to take theirs over again.
  async function startAnew(): Promise<void> {
    await startShift();
    if (again) navigate(`/cab/takeover?${again}`);
  }

  return (
    <Page
      title={title}
      subtitle={status && [formatVehicleNumber(status.number), status.depot].filter(Boolean).join(' · ')}
      actions={
        <LinkButton href="/cab/rules">
          <BookOpen /> {t(texts.rules)}
        </LinkButton>
      }
    >
      <RecordBar />
      {!cab.known && <Notice tone="warning">{t(texts.yourShiftAndWhat)}</Notice>}
      <div className="cab-home">
        {working ? (
          <div className="stack">
            <TrainPanel train={train} />
            <LapsingInspections train={train} arrival={working.expectedArrival} />
            <div className="train-acts">
              <LinkButton href="/cab/hand-back">{t(texts.handBack)}</LinkButton>
              <LinkButton href={`/cab/takeover?${again}`}>{t(texts.changeConsist)}</LinkButton>
            </div>
          </div>
        ) : (
          <Start onDuty={shift !== null} />
        )}
        <div className="stack beside">
          <AbandonedShift onStart={startAnew} />
          <Card title={t(texts.whatIOwe)}>
            <OwedWithTrain cab={cab} train={train} />
          </Card>
          <LeftIsolated statuses={train.statuses} queue={queue} />
        </div>
        <div className="stack">
          {working && <TrainCauses train={train} />}
          <Card title={t(texts.myEntries)}>
            <EntryList entries={entries} queue={queue} />
          </Card>
          <Card title={t(texts.shift)}>
            {shift && <p className="muted">{`${t(texts.since)} ${timeText(shift.startedAt)}`}</p>}
            <div className="tiles">
              {working && <LinkButton href="/cab/takeover">{t(texts.anotherVehicleOrTrain)}</LinkButton>}
              {(shift?.lastAct ?? queue.some(isAct)) && (
                <LinkButton href="/cab/undo">{t(texts.undoLastAct)}</LinkButton>
              )}
              <LinkButton href="/cab/ticks">{t(texts.undoATick)}</LinkButton>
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

/** The driver's own duties and the train's, whoever recorded those, each once. */
function OwedWithTrain({ cab: { owed, entries, working }, train }: { cab: Cab; train: Train }): ReactNode {
  const duties = [...train.clearance.beforeMoving, ...train.clearance.afterDeparture];
  const isOfTrain = (one: Owed): boolean =>
    duties.some(({ occurrenceId, code }) => occurrenceId === one.occurrenceId && code === one.code);
  const ofDuties = duties.map(({ occurrenceId: id, title, vehicle }) => ({
    id,
    title: title ?? '',
    vehicle: vehicle ?? undefined,
  }));
  const others = owed.filter((one) => !isOfTrain(one));
  return (
    <OwedList
      elsewhere={working && others.filter(isTrainDuty)}
      owed={[...duties, ...others]}
      entries={[...entries, ...ofDuties]}
    />
  );
}

/** Equipment that an earlier driver isolated, as for banking, is restored by whoever has the vehicle. */
function LeftIsolated({ statuses, queue }: Pick<Train, 'statuses'> & Pick<Cab, 'queue'>): ReactNode {
  const { id } = useAccount();
  const left = statuses
    .flatMap(({ obligations }) => obligations)
    .filter(({ code, assignee }) => code === 'restore-equipment' && assignee !== id);
  const faults = statuses.flatMap(({ number, occurrences }) =>
    occurrences.map((one) => ({ ...one, vehicle: number })),
  );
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
