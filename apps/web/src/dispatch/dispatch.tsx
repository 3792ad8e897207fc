import type { ReactNode } from 'react';
import { Redirect, Route } from 'wouter';
import { Desk } from '../desk/desk.js';
import { words } from '../desk/words.js';
import { AlarmsScreen } from './alarms-screen.js';

const tabs = {
  '/alarms': { hu: 'Riasztások', en: 'Alarms' },
  '/occurrences': words.entries,
  '/obligations': words.obligations,
  '/vehicles': words.fleet,
};

export default function Dispatch(): ReactNode {
  return (
    <Desk role="dispatcher" tabs={tabs}>
      <Route path="/dispatch">
        <Redirect to="/dispatch/alarms" replace />
      </Route>
      <Route path="/dispatch/alarms" component={AlarmsScreen} />
    </Desk>
  );
}
