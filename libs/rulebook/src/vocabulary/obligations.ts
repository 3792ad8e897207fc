import { z } from 'zod';

export const owners = ['driver', 'depot', 'dispatcher', 'investigator'] as const;
export type Owner = (typeof owners)[number];

export const dues = [
  'immediately',
  'deadline',
  'before-moving',
  'after-departure',
  'next-station',
  'sign-off',
  'before-release',
  'next-inspection',
  'when-possible',
] as const;
export type Due = (typeof dues)[number];

/** Who owes each follow-up and by when, unless the rule that raises it says otherwise. */
export const obligationTerms = {
  'written-report': { owner: 'driver', due: 'sign-off' },
  'notify-traffic-control': { owner: 'driver', due: 'immediately' },
  'notify-fleet-control': { owner: 'driver', due: 'immediately' },
  'notify-fire-service': { owner: 'driver', due: 'immediately' },
  'notify-depot-officer': { owner: 'driver', due: 'immediately' },
  'notify-power-control': { owner: 'driver', due: 'immediately' },
  'state-un-number': { owner: 'driver', due: 'immediately' },
  'request-catenary-isolation': { owner: 'driver', due: 'immediately' },
  'request-technical-rescue': { owner: 'driver', due: 'immediately' },
  'request-assistance': { owner: 'driver', due: 'immediately' },
  'seal-vehicle': { owner: 'driver', due: 'immediately' },
  'decide-on-site-repair': { owner: 'driver', due: 'deadline' },
  'fix-or-request-assistance': { owner: 'driver', due: 'deadline' },
  'inspect-train': { owner: 'driver', due: 'before-moving' },
  'inspect-wagon': { owner: 'driver', due: 'before-moving' },
  'reset-alarm-handle': { owner: 'driver', due: 'before-moving' },
  'brake-test-t': { owner: 'driver', due: 'before-moving' },
  'brake-test-e': { owner: 'driver', due: 'before-moving' },
  'brake-test-k': { owner: 'driver', due: 'before-moving' },
  'brake-test-s': { owner: 'driver', due: 'before-moving' },
  'brake-test-ep': { owner: 'driver', due: 'before-moving' },
  'recalculate-brake-percentage': { owner: 'driver', due: 'before-moving' },
  'obtain-authority': { owner: 'driver', due: 'before-moving' },
  'activate-evm': { owner: 'driver', due: 'before-moving' },
  'confirm-driver-fit': { owner: 'driver', due: 'before-moving' },
  'sufficient-braking': { owner: 'driver', due: 'before-moving' },
  'restore-reservoir-pressure': { owner: 'driver', due: 'before-moving' },
  'lower-pantograph': { owner: 'driver', due: 'before-moving' },
  'remarshal-train': { owner: 'driver', due: 'next-station' },
  'radio-restored': { owner: 'driver', due: 'after-departure' },
  'brake-test-v': { owner: 'driver', due: 'after-departure' },
  'spot-passed': { owner: 'driver', due: 'after-departure' },
  'restore-equipment': { owner: 'driver', due: 'before-release' },
  repair: { owner: 'depot', due: 'before-release' },
  'replace-extinguishers': { owner: 'depot', due: 'before-release' },
  reseal: { owner: 'depot', due: 'next-inspection' },
  'review-correction': { owner: 'depot', due: 'when-possible' },
  'fire-investigation': { owner: 'investigator', due: 'before-release' },
  'review-breach': { owner: 'investigator', due: 'when-possible' },
  'stop-train': { owner: 'dispatcher', due: 'immediately' },
  'inform-crew': { owner: 'dispatcher', due: 'immediately' },
  'notify-line-controller': { owner: 'dispatcher', due: 'immediately' },
  'notify-path-owner': { owner: 'dispatcher', due: 'immediately' },
  'notify-signalling-dispatcher': { owner: 'dispatcher', due: 'immediately' },
  'notify-track-dispatcher': { owner: 'dispatcher', due: 'immediately' },
  'record-findings': { owner: 'dispatcher', due: 'before-moving' },
  'ready-report': { owner: 'dispatcher', due: 'before-moving' },
  'replace-sign': { owner: 'dispatcher', due: 'deadline' },
  'refit-detector': { owner: 'dispatcher', due: 'deadline' },
} as const satisfies Record<string, { owner: Owner; due: Due }>;

export type ObligationCode = keyof typeof obligationTerms;
export const obligationCodes = Object.keys(obligationTerms) as [ObligationCode, ...ObligationCode[]];

/** An obligation as an assessment raises it. */
export const dutySchema = z
  .object({
    code: z.enum(obligationCodes),
    owner: z.enum(owners),
    due: z.enum(dues),
    /**
     * When the clock makes it overdue: set for `immediately` and `deadline`. For `sign-off` it is the
     * time that holds if the entry belongs to no shift.
     */
    dueAt: z.iso.datetime().nullable(),
    clause: z.string(),
    ownReading: z.boolean(),
    forDoubt: z
      .literal(true)
      .optional()
      .describe('A brake test that is owed for doubt, which an S test does not settle.'),
  })
  .meta({ id: 'Duty' });
export type Duty = z.infer<typeof dutySchema>;

const settled = ['done', 'waived', 'void'];

/** A state that this version does not know counts as owed. */
export const isOwed = ({ state }: { state: string }): boolean => !settled.includes(state);

/** A duty of the train and not of one person: it is shown to whoever drives, and any driver may do it. */
export const isTrainDuty = ({ owner, due }: Pick<Duty, 'owner' | 'due'>): boolean =>
  owner === 'driver' && (due === 'before-moving' || due === 'after-departure' || due === 'next-station');

/** The last with this code that was done or waived, unless another is owed. */
export function lastSettled<Raised extends { code: string; state: string }>(
  obligations: Raised[],
  code: string,
): Raised | undefined {
  const named = obligations.filter((one) => one.code === code);
  return named.some(isOwed) || named.at(-1)?.state === 'void' ? undefined : named.at(-1);
}
