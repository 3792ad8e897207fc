import { optionalFlag } from '../vocabulary/fact.js';
import type { Limits, TrainLimits } from '../vocabulary/limits.js';
import type { ObligationCode } from '../vocabulary/obligations.js';
import type { F2Case } from '../vocabulary/operator-settings.js';
import type { Consequence, Outcome, Owed, Situation } from '../vocabulary/rule.js';

// The limits, obligations and readings that several rules arrive at.

export const mustNotMove = { trainTo: 'nowhere', aloneTo: 'nowhere' } satisfies Partial<Limits>;
export const outOfService = { fitness: 'unfit', ...mustNotMove } satisfies Partial<Limits>;

export const recalculateBrakes: Owed = { code: 'recalculate-brake-percentage', clause: 'E.2 4.11.4.1' };
/** E.2 3.8 asks no test for isolating a brake. That a failed one leaves a doubt is our own reading. */
export const fullTestForDoubt: Owed = {
  code: 'brake-test-t',
  clause: 'E.2 3.2.2',
  ownReading: true,
  forDoubt: true,
};

/** For a clause that says how far the train may go, and not how far the light engine. */
export function aloneToDepot(clause: string): Consequence {
  return {
    id: 'alone-to-depot',
    clause,
    ownReading: true,
    limits: { aloneTo: 'depot' },
    text: {
      hu: 'Mozdonyvonatként csak a legközelebbi telephelyig közlekedjen.',
      en: 'As a light engine, run no further than the nearest depot.',
    },
  };
}

/** For a part that the conditions for leaving a depot do not name. */
export const staysInDepot: Consequence = {
  id: 'stays-in-depot',
  clause: 'E.1 I 3.1',
  ownReading: true,
  limits: { bans: ['leave-depot'] },
  text: {
    hu: 'A jármű a javításig ne járjon ki a telephelyről.',
    en: 'The vehicle should not leave a depot until it is repaired.',
  },
};

/** F.2 is not among our books, so its figure can only come from the railway's settings. */
export function operatorsF2Speed<Given>(
  casesOf: (facts: Given, situation: Situation) => F2Case[],
): Outcome<Given> {
  const speedsSet = (facts: Given, situation: Situation): [string, number][] =>
    casesOf(facts, situation).flatMap((failure) => {
      const speed = situation.settings.f2SpeedsKmh[failure];
      return speed === undefined ? [] : [[`f2SpeedsKmh.${failure}`, speed]];
    });
  return {
    id: 'f2-speed',
    clause: 'F.2',
    when: (facts, situation) => speedsSet(facts, situation).length > 0,
    text: {
      hu: 'Ha a vasúti társaság beállította az F.2. szerinti sebességet, az is érvényes.',
      en: 'If the railway has entered F.2’s speed in its settings, that applies too.',
    },
    workedOut(facts, situation) {
      const speeds = speedsSet(facts, situation);
      const maxSpeedKmh = Math.min(...speeds.map(([, speed]) => speed));
      return {
        limits: { maxSpeedKmh },
        settings: Object.fromEntries(speeds),
        text: {
          hu: `A vasúti társaság beállítása alapján az F.2. szerinti sebesség legfeljebb ${maxSpeedKmh} km/h.`,
          en: `The railway’s settings give F.2’s speed as ${maxSpeedKmh} km/h at most.`,
        },
      };
    },
  };
}

/** A dispatcher who records a lineside fault is traffic control, and has nobody to tell. */
export function driverReports(clause: string, terms: Omit<Owed, 'code'> = {}): Outcome<unknown> {
  return {
    id: 'report',
    clause,
    when: (_, { byDriver }) => byDriver,
    owes: [{ code: 'notify-traffic-control', ...terms }],
    text: { hu: 'Jelentse a forgalmi szolgálatnak.', en: 'Report it to traffic control.' },
  };
}

type TrainHold = Pick<Consequence, 'trainLimits' | 'until' | 'owes'>;

/** The train stands until this duty is done. */
export const standsUntil = (code: ObligationCode, ...alsoOwed: (ObligationCode | Owed)[]): TrainHold => ({
  trainLimits: { trainTo: 'nowhere' },
  until: code,
  owes: [code, ...alsoOwed],
});

export const stands = standsUntil('obtain-authority');

/** A speed for one place. That a tick ends it is our own reading. */
export const pastTheSpot = (trainLimits: Partial<TrainLimits>): TrainHold => ({
  trainLimits,
  until: 'spot-passed',
  owes: [{ code: 'spot-passed', ownReading: true }],
});

export const tellFleetControl: Owed = {
  code: 'notify-fleet-control',
  clause: 'E.1 I 1.6.1',
  ownReading: true,
};

/** For a clause that stops a vehicle and does not call it unfit. */
export const treatAsUnfit = (clause: string): Consequence => ({
  id: 'treat-as-unfit',
  clause,
  ownReading: true,
  limits: { fitness: 'unfit' },
  text: { hu: 'Ilyenkor tekintse a járművet szolgálatképtelennek.', en: 'In that case treat it as unfit.' },
});

export const beforeService = optionalFlag({
  hu: 'A szolgálat megkezdése előtt derült ki',
  en: 'Found before service began',
});

/** E.2 1.3.1 excepts only the dynamic and the Mg brake. */
export const noServiceOnFaultyBrake: Consequence = {
  id: 'before-service',
  clause: 'E.2 1.3.1, 5.1.1',
  limits: mustNotMove,
  text: {
    hu: 'Hibás fékkel sem menet-, sem tolatószolgálat nem kezdhető.',
    en: 'With a faulty brake, neither a run nor shunting may begin.',
  },
};

/** For a brake whose failure on the way no clause deals with. */
export const finishTheRun: Consequence = {
  id: 'finish-the-run',
  clause: 'E.2 1.3.1',
  ownReading: true,
  limits: { trainTo: 'destination', aloneTo: 'destination', bans: ['shunting'] },
  text: {
    hu: 'Ha ez a fék menet közben hibásodott meg, a megkezdett menetet fejezze be, de újat ne kezdjen, és ne tolasson.',
    en: 'If this brake failed on the way, finish the run, but begin no other and do not shunt.',
  },
};
