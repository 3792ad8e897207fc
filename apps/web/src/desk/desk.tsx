import type { ComponentType, ReactNode } from 'react';
import { Redirect, Route, Switch, useLocation, useSearch } from 'wouter';
import { hasRole } from '#rulebook/vocabulary/actor';
import { type Role, useAccount } from '../api/session.js';
import { RulesScreen } from '../entry/rules/rules-screen.js';
import { areaOf } from '../state/area-paths.js';
import { t, type Words } from '../state/language.js';
import { Tabs } from '../ui/page.js';
import { NotFound } from '../ui/states.js';
import { useChanges } from './live/changes.js';
import { CorrectScreen } from './occurrence/correct-screen.js';
import { EntriesScreen } from './occurrence/entries-screen.js';
import { ObligationsScreen } from './occurrence/obligations-screen.js';
import { OccurrenceScreen } from './occurrence/occurrence-screen.js';
import { RecordScreen } from './occurrence/record-screen.js';
import { ShiftScreen } from './shift/shift-screen.js';
import { ShiftsScreen } from './shift/shifts-screen.js';
import { TrainScreen } from './train/train-screen.js';
import { TrainsScreen } from './train/trains-screen.js';
import { Board } from './vehicle/board.js';
import { VehicleScreen } from './vehicle/vehicle-screen.js';
import { words } from './words.js';
import './desk.css';

interface Props {
  role: Role;
  /** By their addresses within the desk. It opens at the first. */
  tabs: Record<string, Words>;
  /** Those that not every desk has, likewise. */
  screens: Record<string, ComponentType>;
}

const deskRoles: Role[] = ['depot', 'dispatcher', 'investigator'];

const sharedScreens = {
  '/vehicles': Board,
  '/trains': TrainsScreen,
  '/occurrences': EntriesScreen,
  '/occurrences/new': RecordScreen,
  '/obligations': ObligationsScreen,
  '/shifts': ShiftsScreen,
};

/** What the depot, the dispatcher and the investigator have in common. */
export function Desk({ role, tabs, screens }: Props): ReactNode {
  const account = useAccount();
  const [path] = useLocation();
  const search = useSearch();
  useChanges();
  const { path: base, label } = areaOf[role];

  // A link from another desk opens the same thing at the reader's own.
  if (!hasRole(account, role)) {
    const own = areaOf[deskRoles.find((desk) => hasRole(account, desk))!];
    return <Redirect to={own.path + path.slice(base.length) + (search && location.search)} replace />;
  }
  return (
    <>
      <div className="desk-tabs">
        <Tabs
          label={t(label)}
          tabs={Object.entries({ ...tabs, '/rules': words.rules }).map(([href, name]) => ({
            href: base + href,
            label: t(name),
          }))}
        />
      </div>
      <Switch>
        <Route path={base}>
          <Redirect to={base + Object.keys(tabs)[0]} replace />
        </Route>
        {Object.entries({ ...screens, ...sharedScreens }).map(([href, Screen]) => (
          <Route key={href} path={base + href} component={Screen} />
        ))}
        <Route path={`${base}/rules`}>
          <RulesScreen />
        </Route>
        <Route path={`${base}/vehicles/:number`}>
          {({ number }) => <VehicleScreen key={number} number={number} />}
        </Route>
        <Route path={`${base}/trains/:train`}>
          {({ train }) => <TrainScreen key={train} train={train} />}
        </Route>
        <Route path={`${base}/occurrences/:id`}>{({ id }) => <OccurrenceScreen key={id} id={id} />}</Route>
        <Route path={`${base}/occurrences/:id/correction`}>{({ id }) => <CorrectScreen id={id} />}</Route>
        <Route path={`${base}/shifts/:id`}>{({ id }) => <ShiftScreen id={id} />}</Route>
        <NotFound />
      </Switch>
    </>
  );
}
