import type { ReactNode } from 'react';
import { Redirect, Route } from 'wouter';
import { Desk } from '../desk/desk.js';
import { StatisticsScreen } from '../desk/statistics/statistics-screen.js';
import { words } from '../desk/words.js';
import { ImportScreen } from './import/import-screen.js';
import { WorkQueue } from './work-queue.js';

const tabs = {
  '/vehicles': words.fleet,
  '/work': { hu: 'Munkalista', en: 'Work queue' },
  '/occurrences': words.entries,
  '/obligations': words.obligations,
  '/shifts': words.shifts,
  '/statistics': words.statistics,
  '/import': { hu: 'Importálás', en: 'Import' },
};

export default function Depot(): ReactNode {
  return (
    <Desk role="depot" tabs={tabs}>
      <Route path="/depot">
        <Redirect to="/depot/vehicles" replace />
      </Route>
      <Route path="/depot/work" component={WorkQueue} />
      <Route path="/depot/statistics" component={StatisticsScreen} />
      <Route path="/depot/import" component={ImportScreen} />
    </Desk>
  );
}
