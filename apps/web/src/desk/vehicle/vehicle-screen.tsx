import { History, Plus } from 'lucide-react';
import { useState, type ComponentType, type ReactNode } from 'react';
import { formatVehicleNumber, shortNumber } from '#rulebook/vehicle-number';
import { api, ask } from '../../api/client.js';
import { useAccount } from '../../session/session.js';
import { t, type Words } from '../../shell/language.js';
import { StateBadge } from '../../ui/badges.js';
import { Button, DownloadButton, LinkButton } from '../../ui/button.js';
import { Card, Page } from '../../ui/page.js';
import { Time } from '../../ui/time.js';
import type { Subject } from '../command-dialog.js';
import { Filters, PeriodFilter, searchOf, useFilters } from '../filters.js';
import { OccurrenceLink, onDesk } from '../links.js';
import { Current, Listed, LiveBadge } from '../live/current.js';
import { useList, useLive } from '../live/use-live.js';
import { EntryTable } from '../occurrence/entry-table.js';
import { ObligationLine } from '../occurrence/obligation-line.js';
import { holds, recordableKinds } from '../roles.js';
import { words } from '../words.js';
import { loadVehicle, type Vehicle } from './fleet.js';
import { Particulars } from './particulars.js';
import {
  AddVehicle,
  EditVehicle,
  InspectVehicle,
  RetireOrReinstate,
  type RegisterProps,
} from './register-dialogs.js';
import { Standing } from './standing.js';

export function VehicleScreen({ number: typed }: { number: string }): ReactNode {
  const account = useAccount();
  // The address may hold any spelling of the number, and a change names the full one.
  const live = useLive(['vehicle', typed], {
    load: () => loadVehicle(typed),
    concerns: ({ vehicles }) => vehicles.includes(typed) || !/^\d{12}$/.test(typed),
  });
  const number = live.data?.number;
  const actions = number && (
    <>
      {holds(account, 'investigator') && (
        <LinkButton href={`/investigate/timeline?vehicle=${number}`}>
          <History /> {t({ hu: 'Idővonal', en: 'Timeline' })}
        </LinkButton>
      )}
      <DownloadButton path={`/vehicles/${number}/status.pdf`} name={`${number}-status.pdf`}>
        {t({ hu: 'Állapotlap', en: 'Status sheet' })}
      </DownloadButton>
      {recordableKinds(account).length > 0 && (
        <LinkButton tone="primary" href={onDesk(`/occurrences/new?vehicle=${number}`)}>
          <Plus /> {t(words.newEntry)}
        </LinkButton>
      )}
    </>
  );
  const subtitle = (
    <>
      {number && formatVehicleNumber(number)} <LiveBadge live={live} />
    </>
  );
  return (
    <Page title={shortNumber(number ?? typed)} subtitle={subtitle} actions={actions}>
      <Current live={live}>
        {(vehicle) => (
          <>
            <div className="with-aside">
              <div className="stack">
                <Standing vehicle={vehicle} stale={live.stale} />
                <OpenEntries vehicle={vehicle} />
              </div>
              <div className="stack">
                <Owed vehicle={vehicle} blocking />
                <Owed vehicle={vehicle} blocking={false} />
                <Register subject={{ data: vehicle, refresh: live.refresh }} />
              </div>
            </div>
            <Log number={vehicle.number} />
          </>
        )}
      </Current>
    </Page>
  );
}

function OpenEntries({ vehicle: { occurrences } }: { vehicle: Vehicle }): ReactNode {
  if (occurrences.length === 0) return null;
  return (
    <Card title={t({ hu: 'Nyitott bejegyzések', en: 'Open entries' })}>
      <ul className="list">
        {occurrences.map(({ id, title, state, occurredAt, reference, description }) => (
          <li key={id} className="spread">
            <div>
              <OccurrenceLink id={id}>{title}</OccurrenceLink>
              <p className="clamped">{description}</p>
              <p className="muted">
                <Time at={occurredAt} /> · {reference}
              </p>
            </div>
            <StateBadge state={state} />
          </li>
        ))}
      </ul>
    </Card>
  );
}

function Owed({ vehicle, blocking }: { vehicle: Vehicle; blocking: boolean }): ReactNode {
  const owed = vehicle.obligations.filter(({ id }) => vehicle.releaseBlockers.includes(id) === blocking);
  if (owed.length === 0) return null;
  const title = blocking
    ? { hu: 'Az üzembe adás akadályai', en: 'What blocks release' }
    : { hu: 'Egyéb teendők', en: 'Also owed' };
  return (
    <Card title={t(title)}>
      <ul className="list">
        {owed.map((obligation) => (
          <ObligationLine key={obligation.id} obligation={obligation} linked />
        ))}
      </ul>
    </Card>
  );
}

function Register({ subject }: { subject: Subject<Vehicle> }): ReactNode {
  const [open, setOpen] = useState<{ Dialog: ComponentType<RegisterProps> }>();
  const { registered, retired } = subject.data;
  const retire = retired ? { hu: 'Visszavétel', en: 'Take back' } : { hu: 'Kivonás', en: 'Retire' };
  const acts: [Words, ComponentType<RegisterProps>][] = registered
    ? [
        [{ hu: 'Szerkesztés', en: 'Edit' }, EditVehicle],
        [{ hu: 'Vizsga rögzítése', en: 'Record an inspection' }, InspectVehicle],
        [retire, RetireOrReinstate],
      ]
    : [[{ hu: 'Felvétel a nyilvántartásba', en: 'Add to the register' }, AddVehicle]];
  return (
    <Card title={t({ hu: 'Nyilvántartás', en: 'Register' })}>
      <Particulars vehicle={subject.data} />
      {holds(useAccount(), 'depot') && (
        <div className="row">
          {acts.map(([label, Dialog], index) => (
            <Button key={index} onClick={() => setOpen({ Dialog })}>
              {t(label)}
            </Button>
          ))}
        </div>
      )}
      {open && <open.Dialog subject={subject} onClose={() => setOpen(undefined)} />}
    </Card>
  );
}

function Log({ number }: { number: string }): ReactNode {
  const period = useFilters('from', 'to');
  const list = useList(
    ['log', number, period],
    (after) =>
      ask(
        api.GET('/vehicles/{number}/log', {
          params: { path: { number }, query: { ...period, limit: 25, after } },
        }),
      ),
    ({ vehicles }) => vehicles.includes(number),
  );
  const title = t({ hu: 'Üzemi napló', en: 'Operating log' });
  const pdf = (
    <DownloadButton path={`/vehicles/${number}/log.pdf${searchOf(period)}`} name={`${number}-log.pdf`}>
      PDF
    </DownloadButton>
  );
  return (
    <Card title={title} actions={pdf}>
      <Filters problem={list.error}>
        <PeriodFilter />
      </Filters>
      <Listed list={list} empty={t({ hu: 'Nincs bejegyzés.', en: 'No entries.' })}>
        {(entries) => <EntryTable label={title} entries={entries} ofOneVehicle />}
      </Listed>
    </Card>
  );
}
