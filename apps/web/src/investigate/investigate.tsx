import type { ReactNode } from 'react';
import { Redirect, Route } from 'wouter';
import { Desk } from '../desk/desk.js';
import { StatisticsScreen } from '../desk/statistics/statistics-screen.js';
import { words } from '../desk/words.js';
import { CasesScreen } from './cases-screen.js';
import { TimelineScreen } from './timeline-screen.js';

const tabs = {
  '/occurrences': words.search,
  '/cases': { hu: 'Vizsgálatra vár', en: 'To investigate' },
  '/timeline': { hu: 'Idővonal', en: 'Timeline' },
  '/vehicles': words.fleet,
  '/shifts': words.shifts,
  '/statistics': words.statistics,
};

export default function Investigate(): ReactNode {
  return (
    <Desk role="investigator" tabs={tabs}>
      <Route path="/investigate">
        <Redirect to="/investigate/occurrences" replace />
      </Route>
      <Route path="/investigate/cases" component={CasesScreen} />
      <Route path="/investigate/timeline" component={TimelineScreen} />
      <Route path="/investigate/statistics" component={StatisticsScreen} />
    </Desk>
  );
}
