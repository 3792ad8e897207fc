import { statusRules } from '../status-rules.js';
import { type Cause } from '../vehicle-status.js';
import type { AppliedRule } from '../vocabulary/assessment.js';
import { obligationLabels } from '../vocabulary/labels.js';
import { type Limits, limitsAnything, mergeLimits, type Reach } from '../vocabulary/limits.js';
import { applied } from '../vocabulary/rule.js';
import { inBoth, type Wording } from '../wording.js';
import { type Clearance, type ClearanceCause, type TrainDuty, verdicts } from './clearance-schema.js';
import { allowsLaterTrain, trainRules } from './rules.js';
import { without } from './runs.js';
import { depotItem, type TrainEntry } from './train-entry.js';
import type { ReachLeft, TrainView } from './train-view.js';

/** As much of a vehicle's status as a clearance reads. */
export interface StatusFacts {
  number: string;
  limits: Limits;
  causes: Cause[];
  occurrences: { id: string; reference: string; title: Wording }[];
  movePermits: { occurrenceId: string; to: string; maxSpeedKmh: number; at: string; until: string }[];
  formerNumbers?: string[];
  renumberedAs?: string | null;
}

export interface ClearanceFacts {
  view: TrainView;
  /** Of the view's vehicles. One that is missing counts as unknown. */
  statuses: StatusFacts[];
  /** Those that the view names, and those of its vehicles. Others do no harm. */
  entries: TrainEntry[];
  now: string;
}

type Source = Pick<
  ClearanceCause,
  'occurrenceId' | 'reference' | 'title' | 'vehicle' | 'binds' | 'rule' | 'endsBy'
>;

/** May this train move, how fast and how far? Every screen, paper and answer asks here. */
export function clearance({ view, statuses, entries, now }: ClearanceFacts): Clearance {
  const vehicles = view.vehicles.map((vehicle) => ({
    ...vehicle,
    status: statuses.find(({ number }) => number === vehicle.number),
  }));
  const known = vehicles.flatMap(({ status }) => status ?? []);
  const permits = known.flatMap(({ number: vehicle, movePermits }) =>
    movePermits
      .filter(({ until }) => until >= now)
      .map(({ occurrenceId, to, maxSpeedKmh, until }) => ({ occurrenceId, vehicle, to, maxSpeedKmh, until })),
  );
  const inOrder = entries.toSorted((one, other) => (one.id < other.id ? -1 : 1));
  const current = inOrder.filter(({ expires }) => expires === null || now < expires);
  const numbers = vehicles.flatMap(({ number, status }) => [
    number,
    status?.renumberedAs,
    ...(status?.formerNumbers ?? []),
  ]);
  const duties = current.flatMap((entry) => dutiesOf(entry, view, numbers));
  const beforeMoving = duties.filter(({ due }) => due === 'before-moving');

  const causes = [
    ...inOrder.flatMap((entry) => ofAlarm(entry, view)),
    ...beforeMoving.map(ofDuty),
    ...current.flatMap((entry) => ofRun(entry, view)),
    ...known.flatMap((status) => ofVehicle(status, view, permits)),
  ]
    .filter(({ verdict }) => verdict !== 'clear')
    .sort((one, other) => verdicts.indexOf(one.verdict) - verdicts.indexOf(other.verdict));

  const { fitness, trainTo, aloneTo, ...merged } = mergeLimits(
    ...causes.map(({ to, ...cause }) => ({ ...cause, trainTo: to === 'permit' ? 'anywhere' : to })),
  );
  const underPermit = permits.length > 0 && trainTo !== 'nowhere' && trainTo !== 'next-station';
  const allKnown = known.length > 0 && known.length === vehicles.length;
  return {
    ...{ asOf: now, train: view.train, light: view.light },
    verdict: causes[0]?.verdict ?? (allKnown ? 'clear' : 'unknown'),
    ...merged,
    to: underPermit ? 'permit' : trainTo,
    beforeMoving,
    afterDeparture: without(duties, ...beforeMoving),
    vehicles: vehicles.map(({ number, inferred, status }) => ({
      number,
      inferred,
      fitness: status?.limits.fitness ?? 'unknown',
    })),
    permits,
    causes,
  };
}

function causeOf(
  source: Source,
  limits: Partial<Limits>,
  to: ClearanceCause['to'],
  spent = false,
): ClearanceCause {
  const { maxSpeedKmh, maxSpeedOverPointsKmh, speedSetElsewhere, bans } = mergeLimits(limits);
  const bounds = { maxSpeedKmh, maxSpeedOverPointsKmh, speedSetElsewhere, bans };
  const limited = to !== 'anywhere' || limitsAnything(bounds) || limits.fitness === 'restricted';
  const looser = limited ? 'limited' : limits.fitness === 'unknown' ? 'unknown' : 'clear';
  return {
    ...source,
    verdict: to === 'nowhere' || source.binds === 'duty' ? 'stop' : looser,
    ...bounds,
    to,
    spent,
  };
}

/** `destination` and `next-station` belong to the run on which they arose. */
export const isSpent = (reach: Reach, left: ReachLeft = 'spent'): boolean =>
  (reach === 'destination' && left === 'spent') || (reach === 'next-station' && left !== 'leg');

const about = ({
  id: occurrenceId,
  reference,
  title,
  vehicle,
}: TrainEntry): Pick<TrainDuty, 'occurrenceId' | 'reference' | 'title' | 'vehicle'> => ({
  occurrenceId,
  reference,
  title,
  vehicle,
});

function ofAlarm(entry: TrainEntry, { alarms, items }: TrainView): ClearanceCause[] {
  if (!entry.hold || !alarms.includes(entry.id)) return [];
  const { rule, limits, until } = entry.hold;
  const spent = isSpent(limits.trainTo, items[entry.id]);
  return [
    causeOf(
      { ...about(entry), binds: 'alarm', rule, endsBy: until },
      limits,
      spent ? 'nowhere' : limits.trainTo,
      spent,
    ),
  ];
}

function ofRun(entry: TrainEntry, { items }: TrainView): ClearanceCause[] {
  if (!(entry.id in items)) return [];
  return entry.limits.map(({ rule, limits, until }) => {
    const spent = isSpent(limits.trainTo, items[entry.id]);
    const endsBy = until.length > 0 ? until : ['run-end'];
    return causeOf(
      { ...about(entry), binds: 'run', rule, endsBy },
      limits,
      spent ? 'nowhere' : limits.trainTo,
      spent,
    );
  });
}

/** A duty binds its run, and the entry's vehicle beyond the run's end. */
function dutiesOf(
  entry: TrainEntry,
  { items }: TrainView,
  vehicles: (string | null | undefined)[],
): TrainDuty[] {
  if (!(entry.id in items) && !(entry.vehicle && vehicles.includes(entry.vehicle))) return [];
  return entry.duties.map((duty) => {
    // Once the next station is reached, what was due before leaving it is due before moving.
    const due = duty.due === 'next-station' && items[entry.id] !== 'leg' ? 'before-moving' : duty.due;
    return { ...about(entry), ...duty, due, label: obligationLabels[duty.code] ?? inBoth(() => duty.code) };
  });
}

function ofDuty({
  occurrenceId,
  reference,
  title,
  vehicle,
  code,
  clause,
  ownReading,
  label,
}: TrainDuty): ClearanceCause {
  const rule = { id: `duty/${code}`, clause, ownReading, text: label };
  return causeOf(
    { occurrenceId, reference, title, vehicle, binds: 'duty', rule, endsBy: [code] },
    {},
    'anywhere',
  );
}

/** What ends a cause that no release ends. */
const endedOtherwise: Record<string, string> = {
  [statusRules.unregistered.id]: 'registration',
  [statusRules.retired.id]: 'reinstatement',
  [statusRules.inspectionLapsed.id]: 'inspection',
  [statusRules.entriesMissing.id]: 'loss-accepted',
  [statusRules.extinguishersOverdue.id]: 'replace-extinguishers',
};

function ofVehicle(
  { number: vehicle, causes, occurrences }: StatusFacts,
  { light, items }: TrainView,
  permits: Clearance['permits'],
): ClearanceCause[] {
  const reachOf = ({ rule }: Cause): Reach => mergeLimits(rule.limits ?? {})[light ? 'aloneTo' : 'trainTo'];
  const source = (occurrenceId: string | null, rule: AppliedRule): Source => {
    const { reference = null, title = null } = occurrences.find(({ id }) => id === occurrenceId) ?? {};
    const endsBy =
      endedOtherwise[rule.id] ??
      (rule.id.startsWith('hot-box-alarm/vehicle') ? 'record-findings' : 'release');
    return { occurrenceId, reference, title, vehicle, binds: 'vehicle', rule, endsBy: [endsBy] };
  };
  const own = permits.filter((permit) => permit.vehicle === vehicle);
  return [
    ...causes.map((cause) => {
      const { occurrenceId, rule } = cause;
      const [from, limits, reach] = [source(occurrenceId, rule), rule.limits ?? {}, reachOf(cause)];
      if (own.some((permit) => permit.occurrenceId === occurrenceId))
        return causeOf(from, limits, 'anywhere');
      const hasReach = causes.some(
        (other) => other.occurrenceId === occurrenceId && reachOf(other) !== 'anywhere',
      );
      if (limits.fitness === 'unfit' && !hasReach) return causeOf(from, limits, 'nowhere');
      const item = rule.id === statusRules.depotLimits.id ? depotItem(occurrenceId!) : occurrenceId;
      if (!isSpent(reach, items[item ?? ''])) return causeOf(from, limits, reach);
      return causeOf(from, limits, allowsLaterTrain(rule) ? 'depot' : 'nowhere', true);
    }),
    ...own.map(({ occurrenceId, maxSpeedKmh }) =>
      causeOf(
        { ...source(occurrenceId, applied(trainRules.permit)), binds: 'permit' },
        { maxSpeedKmh },
        'permit',
      ),
    ),
  ];
}
