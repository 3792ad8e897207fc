import type { ReactNode } from 'react';
import { Desk } from '../desk/desk.js';
import { StatisticsScreen } from '../desk/statistics/statistics-screen.js';
import { words } from '../desk/words.js';
import { ImportScreen } from './import/import-screen.js';
import texts from './texts.json' with { type: 'json' };
import { WorkQueue } from './work-queue.js';

const tabs = {
  '/vehicles': words.fleet,
  '/trains': words.trains,
  '/work': texts.workQueue,
  '/occurrences': words.entries,
  '/obligations': words.obligations,
  '/shifts': words.shifts,
  '/statistics': words.statistics,
  '/import': texts.import,
};
const screens = { '/work': WorkQueue, '/statistics': StatisticsScreen, '/import': ImportScreen };

export default function Depot(): ReactNode {
  return <Desk role="depot" tabs={tabs} screens={screens} />;
}
