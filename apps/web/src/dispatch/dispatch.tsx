import type { ReactNode } from 'react';
import { Desk } from '../desk/desk.js';
import { words } from '../desk/words.js';
import { AlarmsScreen } from './alarms-screen.js';
import texts from './texts.json' with { type: 'json' };

const tabs = {
  '/alarms': texts.alarms,
  '/trains': words.trains,
  '/occurrences': words.entries,
  '/obligations': words.obligations,
  '/vehicles': words.fleet,
};
const screens = { '/alarms': AlarmsScreen };

export default function Dispatch(): ReactNode {
  return <Desk role="dispatcher" tabs={tabs} screens={screens} />;
}
