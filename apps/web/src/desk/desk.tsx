import type { ReactNode } from 'react';
import { Redirect, Route, Switch, useLocation, useSearch } from 'wouter';
import { useAccount, type Role } from '../session/session.js';
import { areas } from '../shell/areas.js';
import { t, type Words } from '../shell/language.js';
import { Tabs } from '../ui/page.js';
import { NotFound } from '../ui/states.js';
import './desk.css';
import { useChanges } from './live/changes.js';
import { CorrectScreen } from './occurrence/correct-screen.js';
import { EntriesScreen } from './occurrence/entries-screen.js';
import { ObligationsScreen } from './occurrence/obligations-screen.js';
import { OccurrenceScreen } from './occurrence/occurrence-screen.js';
import { RecordScreen } from './occurrence/record-screen.js';
import { holds } from './roles.js';
import { ShiftScreen } from './shift/shift-screen.js';
import { ShiftsScreen } from './shift/shifts-screen.js';
import { Board } from './vehicle/board.js';
import { VehicleScreen } from './vehicle/vehicle-screen.js';

interface Props {
  role: Role;
  /** By their addresses within the desk. */
  tabs: Record<string, Words>;
  /** Its own routes. */
  children: ReactNode;
}

const deskRoles: Role[] = ['depot', 'dispatcher', 'investigator'];

/** What the depot, the dispatcher and the investigator have in common. */
export function Desk({ role, tabs, children }: Props): ReactNode {
  const account = useAccount();
  const [path] = useLocation();
  const search = useSearch();
  useChanges();
  const { path: base, label } = areas.find((area) => area.role === role)!;

  // A link from another desk opens the same thing at the reader's own.
  if (!holds(account, role)) {
    const own = areas.find((area) => deskRoles.includes(area.role) && holds(account, area.role))!;
    return <Redirect to={own.path + path.slice(base.length) + (search && location.search)} replace />;
  }
  return (
    <>
      <div className="desk-tabs">
        <Tabs
          label={t(label)}
          tabs={Object.entries(tabs).map(([href, name]) => ({ href: base + href, label: t(name) }))}
        />
      </div>
      <Switch>
        {children}
        <Route path={`${base}/vehicles`} component={Board} />
        <Route path={`${base}/vehicles/:number`}>
          {({ number }) => <VehicleScreen key={number} number={number} />}
        </Route>
        <Route path={`${base}/occurrences`} component={EntriesScreen} />
        <Route path={`${base}/occurrences/new`} component={RecordScreen} />
        <Route path={`${base}/occurrences/:id`}>{({ id }) => <OccurrenceScreen key={id} id={id} />}</Route>
        <Route path={`${base}/occurrences/:id/correction`}>{({ id }) => <CorrectScreen id={id} />}</Route>
        <Route path={`${base}/obligations`} component={ObligationsScreen} />
        <Route path={`${base}/shifts`} component={ShiftsScreen} />
        <Route path={`${base}/shifts/:id`}>{({ id }) => <ShiftScreen id={id} />}</Route>
        <NotFound />
      </Switch>
    </>
  );
}
