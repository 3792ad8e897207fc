import type { ReactNode } from 'react';
import { Desk } from '../desk/desk.js';
import { StatisticsScreen } from '../desk/statistics/statistics-screen.js';
import { words } from '../desk/words.js';
import { CasesScreen } from './cases-screen.js';
import texts from './texts.json' with { type: 'json' };
import { TimelineScreen } from './timeline-screen.js';

const tabs = {
  '/occurrences': words.search,
  '/cases': texts.toInvestigate,
  '/timeline': texts.timeline,
  '/vehicles': words.fleet,
  '/shifts': words.shifts,
  '/statistics': words.statistics,
};
const screens = { '/cases': CasesScreen, '/timeline': TimelineScreen, '/statistics': StatisticsScreen };

export default function Investigate(): ReactNode {
  return <Desk role="investigator" tabs={tabs} screens={screens} />;
}
