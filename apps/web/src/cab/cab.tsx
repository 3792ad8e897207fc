import './cab.css';
import { Suspense, use, useEffect, useState, type ReactNode } from 'react';
import { Route, Switch } from 'wouter';
import { RulesScreen } from '../entry/rules/rules-screen.js';
import { Loading, NotFound } from '../ui/states.js';
import { useLiveChanges } from './device/live.js';
import { startSync } from './device/sync.js';
import { EntryScreen } from './entry-screen.js';
import { HomeScreen } from './home-screen.js';
import { onDemand } from './needs-signal.js';
import { QueueNotice } from './queue-notice.js';
import { QueueScreen } from './queue-screen.js';
import { KindsScreen, PutRightScreen, recordAddress, RecordScreen } from './record-screen.js';
import { ReportScreen } from './report-screen.js';
import { SignOffScreen } from './sign-off-screen.js';
import { useCab, useConnected } from './standing/use-cab.js';
import { TakeoverScreen } from './takeover-screen.js';
import { HandBackScreen } from './train/hand-back-screen.js';
import { TurnForWorse } from './train/turn-for-worse.js';
import { WithEntry } from './with-entry.js';

export { QueueNotice };

const CorrectionScreen = onDemand(
  async () => (await import('./online/correction-screen.js')).CorrectionScreen,
);
const ShiftsScreen = onDemand<object>(async () => (await import('./online/shifts-screen.js')).ShiftsScreen);
const ShiftScreen = onDemand(async () => (await import('./online/shifts-screen.js')).ShiftScreen);
const UndoScreen = onDemand<object>(async () => (await import('./online/undo-screen.js')).UndoScreen);
const TicksScreen = onDemand<object>(async () => (await import('./online/ticks-screen.js')).TicksScreen);

const entryScreens = { '': EntryScreen, '/report': ReportScreen, '/correction': CorrectionScreen };

const longestWaitMs = 4000;

/** On a device new to them, a driver must not be shown as off duty while their open shift is on its way. */
function useFirstReading(): boolean {
  const [patient, setPatient] = useState(true);
  const [{ known }, connected] = [useCab(), useConnected()];
  useEffect(() => {
    const timer = setTimeout(() => setPatient(false), longestWaitMs);
    return () => clearTimeout(timer);
  }, []);
  if (patient && (known || !connected)) setPatient(false);
  return patient;
}

export default function Cab(): ReactNode {
  use(startSync());
  useLiveChanges();
  if (useFirstReading()) return <Loading />;
  return (
    <div className="cab stack">
      <QueueNotice />
      <TurnForWorse />
      <Suspense fallback={<Loading />}>
        <Switch>
          <Route path="/cab" component={HomeScreen} />
          <Route path="/cab/takeover" component={TakeoverScreen} />
          <Route path="/cab/hand-back" component={HandBackScreen} />
          <Route path="/cab/undo" component={UndoScreen} />
          <Route path="/cab/ticks" component={TicksScreen} />
          <Route path="/cab/record" component={KindsScreen} />
          <Route path="/cab/record/:kind">{({ kind }) => <RecordScreen key={kind} kind={kind} />}</Route>
          <Route path="/cab/entries/:id/put-right">{({ id }) => <PutRightScreen key={id} id={id} />}</Route>
          {Object.entries(entryScreens).map(([ending, Screen]) => (
            <Route<{ id: string }> key={ending} path={`/cab/entries/:id${ending}`}>
              {({ id }) => (
                <WithEntry key={id} id={id}>
                  {(entry) => <Screen entry={entry} />}
                </WithEntry>
              )}
            </Route>
          ))}
          <Route path="/cab/rules">
            <RulesScreen back="/cab" addressOf={recordAddress} />
          </Route>
          <Route path="/cab/queue" component={QueueScreen} />
          <Route path="/cab/sign-off" component={SignOffScreen} />
          <Route path="/cab/shifts" component={ShiftsScreen} />
          <Route path="/cab/shifts/:id">{({ id }) => <ShiftScreen id={id} />}</Route>
          <NotFound />
        </Switch>
      </Suspense>
    </div>
  );
}
