import { useEffect, useMemo, useState } from 'react';
import { reachable } from '../../api/client.js';
import { problemOf, type Problem } from '../../api/problem.js';
import { useSettledNumber } from '../../entry/known-vehicle.js';
import { session, useAccount } from '../../api/session.js';
import { useStore } from '../../state/store.js';
import { useNow } from '../../ui/time.js';
import { device, fleet } from '../device/device.js';
import { refreshEveryMs } from '../device/sync.js';
import { confirmedAt, lookUp } from '../device/refresh.js';
import { unconfirmedTakeovers, type UnconfirmedTakeover } from '../device/takeover.js';
import { ownWork, type OwnWork } from './own-work.js';
import { findKept, standingOf, type Standing } from './vehicle-standing.js';

const currentForMs = 1.5 * refreshEveryMs;

export interface Cab extends OwnWork {
  /** The vehicle and train being worked. */
  working?: Omit<UnconfirmedTakeover, 'shiftId'> & { confirmed: boolean };
}

export function useCab(): Cab {
  const { id } = useAccount();
  const { queue, snapshots } = useStore(device)!;
  const unconfirmed = useStore(unconfirmedTakeovers)[id];
  const work = ownWork(
    id,
    snapshots.find(({ accountId }) => accountId === id),
    queue,
  );
  if (unconfirmed && unconfirmed.shiftId === work.shift?.id)
    return { ...work, working: { ...unconfirmed, confirmed: false } };
  if (!work.shift?.takeover) return work;
  const { number: vehicle, train, expectedArrival, asOf: at } = work.shift.takeover;
  return {
    ...work,
    working: {
      vehicle,
      train: train ?? undefined,
      expectedArrival: expectedArrival ?? undefined,
      at,
      confirmed: true,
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
