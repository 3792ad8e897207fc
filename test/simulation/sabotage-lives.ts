import type { Cause } from './product/answer.js';
import type { Fault } from './sabotage.js';
import type { Step } from './story.js';

const unlike = 'a vehicle unlike the model';
const ruledOtherwise = 'taken or refused unlike the model';

const ignored = (type: Step['type'], caughtAs: Fault['caughtAs'] = unlike): Fault => ({
  caughtAs,
  ignores: (step) => step.type === type,
});

/** Limits that loosen by accident, and undoings that undo nothing. */
export const faultsOfLives: Record<string, Fault> = {
  'releasing the first short circuit frees the second': {
    caughtAs: unlike,
    makings: ({ own, ...rest }) => ({ ...rest, own: own.filter(({ release }) => !release) }),
  },
  'raising the top speed loosens a damper': {
    caughtAs: unlike,
    makings: ({ register, ...rest }) => ({ ...rest, register: { ...register, pastDesigns: [] } }),
  },
  'a permit outlives its move': {
    caughtAs: unlike,
    makings: (makings) => ({ ...makings, handedBackAt: '' }),
  },
  'a permit comes back when what ended it is released or withdrawn': {
    caughtAs: unlike,
    makings: ({ own, ...rest }) => ({
      ...rest,
      own: own.map((entry) => (entry.release || entry.withdrawal ? { ...entry, limitedAt: null } : entry)),
    }),
  },
  'defects stay with the old number': {
    caughtAs: unlike,
    makings: ({ own, ...rest }) => ({
      ...rest,
      own: own.filter(({ vehicle }) => vehicle === rest.register.number),
    }),
  },
  'a permit may be faster than its entry': {
    caughtAs: ruledOtherwise,
    step: (step) => (step.type === 'permit' ? { ...step, speed: 10 } : step),
  },
  'a driver may give a reach to another train': {
    caughtAs: ruledOtherwise,
    step: (step) => (step.type === 'correction' && step.driver ? { ...step, driver: undefined } : step),
  },
  'a deferral ends the limits': {
    caughtAs: 'loosened by no named act',
    step: (step) => (step.type === 'deferral' ? { ...step, type: 'withdrawal', desk: 'depot' } : step),
  },
  'a reopened entry stays closed': ignored('reopening'),
  'a reopened duty holds nothing': ignored('duty-reopening', 'looser than the model'),
  'a revoked permit stands': ignored('revocation'),
  'the depot cannot take its limits back': ignored('limit-withdrawal', 'stricter with no cause'),
};

const named = (caught: (cause: Cause) => string[]): Fault => ({
  caughtAs: 'a dead end',
  answer: (answer) => ({
    ...answer,
    causes: answer.causes.map((cause) => ({ ...cause, endsBy: caught(cause) })),
  }),
});

/** One for each way in which the fifth check can fail, with what it then says. */
export const deadEnds: Record<string, Fault & { says: RegExp }> = {
  'an alarm names nothing that ends it': {
    ...named(({ binds, endsBy }) => (binds === 'alarm' ? [] : endsBy)),
    says: /nothing ends/,
  },
  'a defect names a duty that it does not have': {
    ...named(({ endsBy }) => (endsBy[0] === 'release' ? ['ready-report'] : endsBy)),
    says: /ready-report is refused/,
  },
  'nobody may investigate a fire, which blocks its release': {
    caughtAs: 'a dead end',
    refuses: (step) => step.type === 'tick' && step.duty === 'fire-investigation',
    says: /release is refused \(obligations-open\)/,
  },
  'a reinstated vehicle stays retired': {
    ...ignored('reinstatement', 'a dead end'),
    says: /reinstatement does not end/,
  },
  'a vehicle is unfit, and shows no cause': {
    caughtAs: 'a dead end',
    answer: (answer) => ({ ...answer, causes: answer.causes.filter(({ binds }) => binds !== 'vehicle') }),
    says: /names no cause/,
  },
};
