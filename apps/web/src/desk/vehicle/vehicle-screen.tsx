import { History } from 'lucide-react';
import { type ComponentType, type ReactNode, useState } from 'react';
import { hasRole } from '#rulebook/vocabulary/actor';
import { formatVehicleNumber, shortNumber } from '#rulebook/vocabulary/vehicle-number';
import { useAccount } from '../../api/session.js';
import { t, type Words } from '../../state/language.js';
import { StateBadge } from '../../ui/badges.js';
import { Button, DownloadButton, LinkButton } from '../../ui/button.js';
import { Card, Page } from '../../ui/page.js';
import { Time } from '../../ui/time.js';
import type { Subject, SubjectProps } from '../command-dialog.js';
import { Filters, PeriodFilter, searchOf, useFilters } from '../filters.js';
import { NewEntryButton, OccurrenceLink } from '../links.js';
import { Current, ListedTable, LiveBadge } from '../live/current.js';
import { useList } from '../live/use-live.js';
import { vehicleLogColumns } from '../occurrence/entry-columns.js';
import { OwedCard } from '../occurrence/obligation-line.js';
import texts from '../texts.json' with { type: 'json' };
import { concernsVehicle, useVehicle, type Vehicle } from './fleet.js';
import { Inspections } from './inspections.js';
import { Particulars } from './particulars.js';
import {
  AddVehicle,
  EditVehicle,
  InspectVehicle,
  RenumberVehicle,
  RetireOrReinstate,
} from './register-dialogs.js';
import { Standing } from './standing.js';

export function VehicleScreen({ number: typed }: { number: string }): ReactNode {
  const account = useAccount();
  const live = useVehicle(typed);
  const number = live.data?.number;
  const actions = number && (
    <>
      {hasRole(account, 'investigator') && (
        <LinkButton href={`/investigate/timeline?vehicle=${number}`}>
          <History /> {t(texts.timeline)}
        </LinkButton>
      )}
      <DownloadButton path={`/vehicles/${number}/status.pdf`} name={`${number}-status.pdf`}>
        {t(texts.statusSheet)}
      </DownloadButton>
      <NewEntryButton vehicle={number} />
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
                {vehicle.registered && <Inspections subject={{ data: vehicle, refresh: live.refresh }} />}
              </div>
            </div>
            <Log vehicle={vehicle} />
          </>
        )}
      </Current>
    </Page>
  );
}

function OpenEntries({ vehicle: { occurrences } }: { vehicle: Vehicle }): ReactNode {
  if (occurrences.length === 0) return null;
  return (
    <Card title={t(texts.openEntries)}>
      <ul className="list">
        {occurrences.map(({ id, title, state, occurredAt, reference, description }) => (
          <li key={id} className="spread">
            <div>
              <OccurrenceLink id={id}>{title}</OccurrenceLink>
              <p className="clamped">{description}</p>
              <p className="muted">
                <Time at={occurredAt} /> · <span className="reference">{reference}</span>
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
  return (
    <OwedCard
      title={blocking ? texts.whatBlocksRelease : texts.alsoOwed}
      owed={owed}
      entries={vehicle.occurrences}
    />
  );
}

type RegisterAct = ComponentType<SubjectProps<Vehicle>>;

function Register({ subject }: { subject: Subject<Vehicle> }): ReactNode {
  const [open, setOpen] = useState<{ Dialog: RegisterAct }>();
  const { registered, retired } = subject.data;
  const retire = retired ? texts.reinstating.submit : texts.retiring.submit;
  const acts: [Words, RegisterAct][] = registered
    ? [
        [texts.edit, EditVehicle],
        [texts.recordAnInspection, InspectVehicle],
        [texts.renumbering.submit, RenumberVehicle],
        [retire, RetireOrReinstate],
      ]
    : [[texts.addToRegister, AddVehicle]];
  return (
    <Card title={t(texts.vehicleRegister)}>
      <Particulars vehicle={subject.data} />
      {hasRole(useAccount(), 'depot') && (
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

function Log({ vehicle }: { vehicle: Vehicle }): ReactNode {
  const { number } = vehicle;
  const period = useFilters('from', 'to');
  const params = { path: { number }, query: { ...period, limit: 25 } };
  const list = useList('/vehicles/{number}/log', params, concernsVehicle(vehicle));
  const title = t(texts.operatingLog);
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
      <ListedTable list={list} empty={texts.noEntries} label={title} columns={vehicleLogColumns} />
    </Card>
  );
}
