import { useEffect } from 'react';
import type { ActOf } from '#rulebook/trains/acts';
import { keyOf } from '#rulebook/trains/railway';
import { questionsBefore } from '#rulebook/trains/train-copy';
import { trueNow, trueTime } from '../../api/clock.js';
import { useAccount } from '../../api/session.js';
import type { Queued } from '../device/records.js';
import { refresh } from '../device/refresh.js';
import { aboutToTakeOver } from '../device/train-copies.js';
import { useConnected } from '../standing/use-cab.js';
import { usePhone } from '../standing/use-phone.js';
import { type Train, useTrain } from '../standing/use-train.js';

export interface Said {
  shift: string;
  vehicle: string;
  train?: string;
  /** The vehicles that the driver has ticked, unticked or added. */
  coupled: Record<string, boolean>;
  newRun?: boolean;
}

export interface Prospect {
  /** What the takeover would lead to. */
  train: Train;
  offered: { vehicle: string; ticked: boolean; heldByOther: boolean }[];
  /** Whether `offered` is the log's word or the driver's. If not, the server is left to infer the consist. */
  consistKnown: boolean;
  askNewRun: boolean;
  answers: Pick<Queued<'takeover'>, 'with' | 'newRun' | 'shown'>;
}

const typingPauseMs = 300;

/** What must be asked before a takeover, and what it would lead to. */
export function useTakeover({
  shift,
  vehicle: typed,
  train: number,
  coupled,
  newRun: answer,
}: Said): Prospect {
  const { id: driver } = useAccount();
  const connected = useConnected();
  const now = trueTime();
  const phone = { ...usePhone(), now, confirmed: false };
  const vehicle = phone.numberOf(typed);
  const bare: ActOf<'takeover'> = {
    type: 'takeover',
    id: `${shift}.~~`,
    at: now,
    driver,
    shift,
    vehicle,
    train: number ?? null,
  };

  const { with: inferred, heldByOthers } = questionsBefore(phone, bare);
  const offered = [...new Set([...inferred, ...heldByOthers, ...Object.keys(coupled)])]
    .filter((other) => phone.numberOf(other) !== vehicle)
    .map((other) => ({
      vehicle: other,
      ticked: coupled[other] ?? inferred.includes(other),
      heldByOther: heldByOthers.includes(other),
    }));
  const ticked = offered.flatMap((other) => (other.ticked ? other.vehicle : []));

  // With a signal, only a fresh reading will do: an old one could uncouple what has been coupled since.
  const { fresh } = useTrain(shift, bare);
  const kept = [keyOf.vehicle(vehicle), ...(number ? [keyOf.train(number)] : [])].every(
    (key) => key in phone.copy.states,
  );
  const consistKnown = Object.keys(coupled).length > 0 || (connected ? fresh : kept);
  const act = { ...bare, with: consistKnown ? ticked.map(phone.numberOf) : undefined };
  const { askNewRun } = questionsBefore(phone, act);
  const newRun = askNewRun ? answer : undefined;
  const train = useTrain(shift, { ...act, newRun });

  const wanted = [vehicle, ...Object.keys(coupled)].filter((one) => /^\d{12}$/.test(one)).join();
  useEffect(() => {
    if (wanted === '') return;
    aboutToTakeOver.set({ vehicles: wanted.split(','), train: number });
    const timer = setTimeout(() => void refresh(), typingPauseMs);
    return () => {
      clearTimeout(timer);
      aboutToTakeOver.set(null);
    };
  }, [wanted, number]);

  const { verdict, maxSpeedKmh, to } = train.clearance;
  const ageSeconds = train.readAt
    ? Math.max(0, Math.round((trueNow() - Date.parse(train.readAt)) / 1000))
    : null;
  const shown = train.confirmed ? undefined : { verdict, maxSpeedKmh, to, ageSeconds };
  return { train, offered, consistKnown, askNewRun, answers: { with: act.with && ticked, newRun, shown } };
}
