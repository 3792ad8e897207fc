import { statusRules } from '#rulebook/status-rules';
import { takeoverWarnings, type Warning } from '#rulebook/takeover';
import type { Clearance, ClearanceCause } from '#rulebook/trains/clearance-schema';
import { byEntry, describeCauses, type EntryCauses } from '#rulebook/trains/describe-clearance';
import { bindingsOf, type Cause } from '#rulebook/vehicle-status';
import { mergeTrainLimits, type TrainLimits } from '#rulebook/vocabulary/limits';
import { fill } from '#rulebook/wording';
import texts from '../texts.json' with { type: 'json' };
import type { VehicleStatus } from '../vehicle/status.js';
import type { ActData, Takeover } from './shift-acts.js';

/** Keeps the event within a store's limit. The merged limits are always whole. */
const mostListed = 100;
const longestDescription = 500;

const some = <T>(list: T[]): T[] => list.slice(0, mostListed);

/** A takeover's input, with full vehicle numbers. */
export type Said = Partial<
  Pick<Takeover, 'expectedArrival' | 'with' | 'newRun' | 'light' | 'inPerson' | 'checks' | 'shown'>
> & { train?: string };

/** What the driver is told, and the event keeps. The fields of release 0.1.0 are derived from the clearance. */
export function takeOver(status: VehicleStatus, clearance: Clearance, said: Said): ActData<Takeover> {
  const {
    train,
    expectedArrival = null,
    newRun = null,
    light = train === undefined,
    inPerson = null,
    checks = null,
    shown = null,
  } = said;
  const isOwn = ({ binds, vehicle }: ClearanceCause): boolean =>
    (binds === 'vehicle' || binds === 'permit') && vehicle === status.number;
  const ofVehicle = takeoverWarnings({
    register: status.registered ? status : null,
    bindings: bindingsOf(status),
    limits: status.limits,
    train,
    expectedArrival: expectedArrival ?? undefined,
    now: status.asOf,
    causes: clearance.causes.filter(isOwn),
  });
  // All that the vehicle's own `limits` do not show.
  const ofTrain = clearance.causes.filter((cause) => !isOwn(cause) || cause.spent);
  const isWarnedOf = (cause: ClearanceCause): boolean =>
    isOwn(cause) && ofVehicle.some(({ occurrenceId }) => occurrenceId === cause.occurrenceId);
  return {
    ...status,
    causes: some(status.causes),
    occurrences: some(status.occurrences).map((occurrence) => ({
      ...occurrence,
      description: shorten(occurrence.description),
      deferral: occurrence.deferral && {
        ...occurrence.deferral,
        reason: shorten(occurrence.deferral.reason),
      },
    })),
    obligations: some(status.obligations),
    releaseBlockers: some(status.releaseBlockers),
    ...{
      train: train ?? null,
      expectedArrival,
      with: said.with ?? null,
      newRun,
      light,
      inPerson,
      checks,
      shown,
    },
    clearance: {
      ...clearance,
      causes: some(clearance.causes),
      beforeMoving: some(clearance.beforeMoving),
      afterDeparture: some(clearance.afterDeparture),
    },
    trainLimits: asTrainLimits(ofTrain),
    trainCauses: some(byEntry(ofTrain)).flatMap((causes) => {
      const [{ occurrenceId, reference, title }] = causes;
      return occurrenceId && reference && title
        ? { occurrenceId, reference, title, limits: asTrainLimits(causes) }
        : [];
    }),
    warnings: some([
      ...status.causes.flatMap(lossWarning),
      ...ofVehicle,
      ...byEntry(ofTrain.filter((cause) => !isWarnedOf(cause))).map(trainWarning),
    ]),
  };
}

/** An older client knows neither a duty's stop nor a permit's reach, so each reads as strictly as it can. */
function asTrainLimits(causes: ClearanceCause[]): TrainLimits {
  return mergeTrainLimits(
    ...causes.map(
      ({ verdict, to, maxSpeedKmh, speedSetElsewhere }) =>
        ({
          maxSpeedKmh,
          speedSetElsewhere,
          trainTo: verdict === 'stop' || to === 'permit' ? 'nowhere' : to,
        }) as const,
    ),
  );
}

function trainWarning(causes: EntryCauses): Warning {
  const [{ occurrenceId }] = causes;
  return {
    code: 'train-limits',
    text: fill(texts.trainAffected, { causes: describeCauses(causes) }),
    occurrenceId: occurrenceId ?? undefined,
  };
}

function shorten(words: string): string {
  const characters = [...words];
  return characters.length > longestDescription
    ? `${characters.slice(0, longestDescription).join('')}…`
    : words;
}

/** `restricted` outranks `unknown`, so the limits alone need not show this. */
function lossWarning({ rule: { id, text, clause } }: Cause): Warning[] {
  return id === statusRules.entriesMissing.id ? [{ code: 'entries-missing', text, clause }] : [];
}
