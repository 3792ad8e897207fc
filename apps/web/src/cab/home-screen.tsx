import { Flame, Plus, ShieldOff, Wrench } from 'lucide-react';
import type { ReactNode } from 'react';
import { formatVehicleNumber } from '#rulebook/vehicle-number';
import { useAccount } from '../session/session.js';
import { t } from '../shell/language.js';
import { ActionButton, LinkButton } from '../ui/button.js';
import { Notice } from '../ui/notice.js';
import { Card, Page } from '../ui/page.js';
import { timeText } from '../ui/time.js';
import { EntryList } from './entry-list.js';
import { OwedList } from './owed-list.js';
import { startShift, takeOver } from './shift-acts.js';
import { seenTo } from './standing/own-work.js';
import { holdsOnTrain } from './standing/train-standing.js';
import { useCab, useConnected, useStanding, type Cab } from './standing/use-cab.js';
import type { Standing } from './standing/vehicle-standing.js';
import { subjectText } from './subject-text.js';
import { Causes, VehiclePanel } from './vehicle-panel.js';

const takeOverLabel = { hu: 'Jármű átvétele', en: 'Take over a vehicle' };

export function HomeScreen(): ReactNode {
  const cab = useCab();
  const { shift, working, owed, entries, queue } = cab;
  const standing = useStanding(working?.vehicle ?? '');
  const holds = holdsOnTrain(working?.train, cab);
  const title = working
    ? subjectText({ ...working, vehicle: standing.vehicle })
    : t(shift ? { hu: 'Szolgálatban', en: 'On duty' } : { hu: 'Nincs szolgálatban', en: 'Off duty' });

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
      {!cab.known && (
        <Notice tone="warning">
          {t({
            hu: 'A szolgálata és a korábbi teendői még nem töltődtek le erre az eszközre.',
            en: 'Your shift and what you owe from earlier have not reached this device yet.',
          })}
        </Notice>
      )}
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
          <Card title={t({ hu: 'Teendőim', en: 'What I owe' })}>
            <OwedList owed={owed} entries={entries} />
          </Card>
          {working && <LeftIsolated standing={standing} queue={queue} />}
        </div>
        <div className="stack">
          {working && <Causes standing={standing} holds={holds} />}
          <Card title={t({ hu: 'Bejegyzéseim', en: 'My entries' })}>
            <EntryList entries={entries} queue={queue} />
          </Card>
          <Card title={t({ hu: 'Szolgálat', en: 'Shift' })}>
            {shift && (
              <p className="muted">{`${t({ hu: 'Kezdete:', en: 'Since' })} ${timeText(shift.startedAt)}`}</p>
            )}
            <div className="tiles">
              {working && (
                <LinkButton href="/cab/takeover">
                  {t({ hu: 'Másik jármű vagy vonat', en: 'Another vehicle or train' })}
                </LinkButton>
              )}
              {shift && (
                <LinkButton href="/cab/sign-off">{t({ hu: 'Lejelentkezés', en: 'Sign off' })}</LinkButton>
              )}
              <LinkButton href="/cab/shifts">
                {t({ hu: 'Korábbi szolgálatok', en: 'Earlier shifts' })}
              </LinkButton>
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
      <p>
        {t(
          onDuty
            ? {
                hu: 'Vegyen át egy járművet, és itt látja, mit tehet vele.',
                en: 'Take over a vehicle to see here what it may do.',
              }
            : {
                hu: 'A szolgálat a bejegyzéseit egy jelentésbe gyűjti. Rögzíteni nélküle is tud.',
                en: 'A shift gathers your entries into one report. You can record without one.',
              },
        )}
      </p>
      {onDuty ? (
        <LinkButton tone="primary" large href="/cab/takeover">
          {t(takeOverLabel)}
        </LinkButton>
      ) : (
        <ActionButton tone="primary" large action={startShift}>
          {t({ hu: 'Szolgálat kezdése', en: 'Start a shift' })}
        </ActionButton>
      )}
    </Card>
  );
}

function Unconfirmed({ cab: { shift, working } }: { cab: Cab }): ReactNode {
  const confirm = useConnected() && (
    <ActionButton tone="primary" action={() => takeOver({ ...working!, shiftId: shift!.id })}>
      {t({ hu: 'Megerősítem', en: 'Confirm' })}
    </ActionButton>
  );
  return (
    <Notice action={confirm}>
      {t(
        confirm
          ? {
              hu: 'Az átvétel még nincs a naplóban. Olvassa el az állapotot, és erősítse meg.',
              en: 'The takeover is not in the log yet. Read the status, and confirm.',
            }
          : {
              hu: 'Az átvétel még nincs a naplóban. Ha lesz kapcsolat, erősítse meg itt.',
              en: 'The takeover is not in the log yet. Confirm it here when the signal is back.',
            },
      )}
    </Notice>
  );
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
    <Card title={t({ hu: 'Kiiktatva vette át', en: 'Left isolated by others' })}>
      <OwedList owed={left.filter((one) => !seenTo(one, queue))} entries={faults} />
    </Card>
  );
}

/** Always in view, under the thumb. */
function RecordBar(): ReactNode {
  return (
    <nav className="record-bar" aria-label={t({ hu: 'Új bejegyzés', en: 'New entry' })}>
      <LinkButton tone="danger" href="/cab/record/fire">
        <Flame /> {t({ hu: 'Tűz', en: 'Fire' })}
      </LinkButton>
      <LinkButton href="/cab/record/isolation">
        <ShieldOff /> {t({ hu: 'Kiiktatás', en: 'Isolation' })}
      </LinkButton>
      <LinkButton href="/cab/record/defect">
        <Wrench /> {t({ hu: 'Hiba', en: 'Defect' })}
      </LinkButton>
      <LinkButton href="/cab/record">
        <Plus /> {t({ hu: 'Egyéb', en: 'Other' })}
      </LinkButton>
    </nav>
  );
}
