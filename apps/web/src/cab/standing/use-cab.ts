import { useEffect, useMemo, useState } from 'react';
import { railwayOnPhone } from '#rulebook/trains/train-copy';
import { reachable } from '../../api/client.js';
import { problemOf, type Problem } from '../../api/problem.js';
import { useSettledNumber } from '../../entry/known-vehicle.js';
import { session, useAccount } from '../../api/session.js';
import { useStore } from '../../state/store.js';
import { useNow } from '../../ui/time.js';
import { device, fleet } from '../device/device.js';
import { refreshEveryMs } from '../device/sync.js';
import { confirmedAt, lookUp } from '../device/refresh.js';
import { ofType } from '../device/records.js';
import { type Owed, ownWork, type OwnWork } from './own-work.js';
import { usePhone } from './use-phone.js';
import { findKept, standingOf, type Standing } from './vehicle-standing.js';

export const currentForMs = 1.5 * refreshEveryMs;

/** A duty that a later test or calculation has settled. That has no reference until the log has it. */
export type Settled = Pick<Owed, 'occurrenceId' | 'code'> & { byEntry: { id: string; reference: string } };

export interface Cab extends OwnWork {
  /** Those that an entry in the queue settles. They are no longer among the `owed`. */
  settled: Settled[];
  /** The vehicle and train being worked, and every vehicle that the driver holds. */
  working?: { vehicle: string; train?: string; expectedArrival?: string; holds: string[] };
}

export function useCab(): Cab {
  const { id } = useAccount();
  const { queue, snapshots } = useStore(device)!;
  const phone = usePhone();
  const own = ownWork(
    id,
    snapshots.find(({ accountId }) => accountId === id),
    queue,
  );
  const railway = railwayOnPhone(phone);
  const settled = own.owed.flatMap(({ occurrenceId, code }) => {
    const byEntry = railway.entry(occurrenceId).settled[code];
    const isQueued = phone.unsent.entries.some((entry) => entry.id === byEntry?.id);
    return byEntry && isQueued ? [{ occurrenceId, code, byEntry }] : [];
  });
  const isSettled = ({ occurrenceId, code }: Owed): boolean =>
    settled.some((one) => one.occurrenceId === occurrenceId && one.code === code);
  const work = { ...own, settled, owed: own.owed.filter((one) => !isSettled(one)) };
  const { shift, run, holds } = railway.driver(id);
  if (shift !== work.shift?.id || run === null || holds.length === 0) return work;
  const [queued, recorded] = [ofType(work.queue, 'takeover').at(-1), work.shift.takeover];
  const last = [queued && phone.numberOf(queued.vehicle), recorded?.number];
  return {
    ...work,
    working: {
      vehicle: last.find((number) => holds.includes(number ?? '')) ?? holds[0]!,
      train: railway.run(run).train ?? undefined,
      expectedArrival: (queued ?? recorded)?.expectedArrival ?? undefined,
      holds,
    },
  };
}

/** Whether requests are getting through. */
export function useConnected(): boolean {
  const expired = useStore(session)?.expired;
  return useStore(reachable) && !expired;
}

/** All that is known of a vehicle. It asks the server whenever that is not fresh; `problem` is the server's refusal of the number. */
export function useStanding(typed: string): Standing & { problem?: Problem } {
  const { queue, statuses } = useStore(device)!;
  const register = useStore(fleet);
  const connected = useConnected();
  const now = useNow(5000);
  const [answer, setAnswer] = useState<{ typed: string; number?: string; problem?: Problem }>();
  const { number, problem } = answer?.typed === typed ? answer : {};
  const kept = useMemo(
    () => (problem ? undefined : findKept(number ?? typed, [...statuses, ...register])),
    [problem, number, typed, statuses, register],
  );
  const age = Date.now() - (useStore(confirmedAt)[kept?.status.number ?? ''] ?? -Infinity);
  // Two vehicles may share a short number, and the device may know only one of them.
  const certain = number !== undefined || kept?.status.number === typed;
  const fresh = connected && certain && age >= 0 && age < currentForMs;

  const due = !fresh || age > refreshEveryMs + 10_000;
  const wanted = useSettledNumber(typed);
  const attempt = Math.floor(now / 15_000);
  useEffect(() => {
    if (wanted === null || !due) return;
    let wantedStill = true;
    lookUp(wanted).then(
      (found) => wantedStill && setAnswer({ typed, number: found }),
      (error) => wantedStill && !problemOf(error).passing && setAnswer({ typed, problem: problemOf(error) }),
    );
    return () => void (wantedStill = false);
  }, [typed, wanted, due, connected, attempt]);

  return { ...standingOf(typed, kept, queue, fresh, new Date(now).toISOString()), problem };
}
