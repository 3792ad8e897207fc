import { missing } from '../input/issue-wording.js';
import { optional, written } from '../vocabulary/fact.js';
import { minutesAfter } from '../input/time.js';
import { rule } from '../vocabulary/rule.js';

function nextFollowsSoon(facts: { possessionEndsAt: string; nextPossessionStartsAt?: string }): boolean {
  const next = facts.nextPossessionStartsAt;
  return next !== undefined && next < minutesAfter(facts.possessionEndsAt, 25 * 60);
}

export const detectorRemoved = rule({
  type: 'detector-removed',
  title: { hu: 'Vágányzár miatt leszerelt hőnfutásjelző', en: 'Hot-box detector removed for a possession' },
  facts: {
    detector: written({ hu: 'Hőnfutásjelző', en: 'Detector' }, 'detector'),
    possessionEndsAt: written({ hu: 'A vágányzár vége', en: 'End of the possession' }, 'time'),
    nextPossessionStartsAt: optional(
      written({ hu: 'A következő vágányzár kezdete', en: 'Start of the next possession' }, 'time'),
    ),
    nextPossessionEndsAt: optional(
      written({ hu: 'A következő vágányzár vége', en: 'End of the next possession' }, 'time'),
    ),
  },
  check({ possessionEndsAt = '', nextPossessionStartsAt, nextPossessionEndsAt }) {
    if (nextPossessionEndsAt !== undefined && nextPossessionStartsAt === undefined) {
      return { field: 'facts.nextPossessionStartsAt', message: missing };
    }
    if (nextPossessionEndsAt !== undefined && nextPossessionEndsAt < nextPossessionStartsAt!) {
      return {
        field: 'facts.nextPossessionEndsAt',
        message: { hu: 'Nem lehet korábbi a kezdeténél.', en: 'Cannot be before its start.' },
      };
    }
    if (nextPossessionStartsAt === undefined || nextPossessionStartsAt >= possessionEndsAt) return undefined;
    const message = {
      hu: 'Nem lehet korábbi a vágányzár végénél.',
      en: 'Cannot be before this possession ends.',
    };
    return { field: 'facts.nextPossessionStartsAt', message };
  },
  outcomes: [
    {
      id: 'refit',
      clause: 'HB 7.1',
      when: (facts) => !nextFollowsSoon(facts),
      text: {
        hu: 'A berendezés legfeljebb 12 órával a vágányzár előtt szerelhető le, és a vágányzár végétől 12 órán belül újra üzemelnie kell.',
        en: 'The detector may come off at most 12 hours before the possession, and must work again within 12 hours of its end.',
      },
      workedOut: ({ possessionEndsAt }) => ({
        owes: [{ code: 'refit-detector', minutes: 12 * 60, from: possessionEndsAt }],
      }),
    },
    {
      id: 'stays-off',
      clause: 'HB 7.1',
      when: nextFollowsSoon,
      owes: [{ code: 'refit-detector', due: 'when-possible' }],
      workedOut: ({ nextPossessionEndsAt: from }) =>
        from ? { owes: [{ code: 'refit-detector', minutes: 12 * 60, from }] } : {},
      text: {
        hu: 'Ha a következő vágányzárig 25 óránál kevesebb van, közben nem kell visszaszerelni; annak végétől számít a 12 óra.',
        en: 'If the next possession starts in under 25 hours it may stay off in between; the 12 hours then run from the end of that one.',
      },
    },
  ],
});
