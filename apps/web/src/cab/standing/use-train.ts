import { sameTrain } from '#rulebook/input/train-number';
import type { ActOf } from '#rulebook/trains/acts';
import type { Clearance } from '#rulebook/trains/clearance-schema';
import { keyOf } from '#rulebook/trains/railway';
import { clearanceOnPhone } from '#rulebook/trains/train-copy';
import type { Schema } from '../../api/client.js';
import { missingSpan } from '../../api/server-state.js';
import { useAccount } from '../../api/session.js';
import { useStore } from '../../state/store.js';
import { useNow } from '../../ui/time.js';
import { confirmedPart } from '../device/refresh.js';
import { currentForMs, useConnected } from './use-cab.js';
import { usePhone } from './use-phone.js';

export interface Train {
  clearance: Clearance;
  /** The server has just told of the driver, the train and each of its vehicles. */
  fresh: boolean;
  /** And the device knows nothing of them that the server does not. */
  confirmed: boolean;
  /** When the oldest of what it rests on was read. Null if the device lacks a vehicle's status. */
  readAt: string | null;
  statuses: Schema['VehicleStatus'][];
  /** How many entries count here that no reading shows yet. */
  unsent: number;
}

/** The clearance of what the driver holds in this shift, or would hold after this takeover. */
export function useTrain(shift: string, takeover?: ActOf<'takeover'>): Train {
  const { id: driver } = useAccount();
  const phone = usePhone();
  const [connected, read, missing] = [useConnected(), useStore(confirmedPart), useStore(missingSpan)];
  const now = new Date(useNow(5000)).toISOString();
  const { acts, entries, ticks } = phone.unsent;
  const unsent = { entries, ticks, acts: takeover ? [...acts, takeover] : acts };
  const ask = (confirmed: boolean): Clearance =>
    clearanceOnPhone({ ...phone, unsent, now, confirmed }, driver, shift);

  const unconfirmed = ask(false);
  const { train, causes } = unconfirmed;
  const numbers = unconfirmed.vehicles.map(({ number }) => number);
  const keys = [keyOf.driver(driver), ...numbers.map(keyOf.vehicle), ...(train ? [keyOf.train(train)] : [])];
  const age = Date.now() - (read?.askedAt ?? -Infinity);
  const fresh = connected && age >= 0 && age < currentForMs && keys.every((key) => key in read!.part.states);

  const counted = entries.filter(
    (entry) =>
      numbers.includes(entry.vehicle ?? '') ||
      (entry.train !== null && train !== null && sameTrain(entry.train, train)) ||
      causes.some(({ occurrenceId }) => occurrenceId === entry.id),
  );
  const isTicked = ticks.some(({ occurrenceId, code }) =>
    phone.copy.entries.some(
      ({ id, duties }) => id === occurrenceId && duties.some((duty) => duty.code === code),
    ),
  );
  const hasActs = acts.some(
    (act) =>
      ('driver' in act && act.driver === driver) || ('vehicle' in act && numbers.includes(act.vehicle ?? '')),
  );
  const confirmed = fresh && !missing && !hasActs && counted.length === 0 && !isTicked;

  const statuses = numbers.flatMap((number) => phone.keptStatus(number) ?? []);
  // A whole copy that leaves a key out says that nothing binds it.
  const layerOf = (key: string): string | undefined =>
    (phone.layers.findLast(({ states }) => key in states) ?? phone.layers[0])?.asOf;
  const [oldest] = [...statuses.map(({ asOf }) => asOf), ...keys.map(layerOf)].sort();
  return {
    ...{ fresh, confirmed, statuses, unsent: counted.length },
    clearance: confirmed ? ask(true) : unconfirmed,
    readAt: statuses.length === numbers.length ? (oldest ?? null) : null,
  };
}
