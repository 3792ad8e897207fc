import { anna } from './every-test.js';
import type { Fault } from './sabotage.js';
import type { Kind } from './story.js';

const looser = 'looser than the model';

const takenFor = (kind: Kind, other: Kind): Fault => ({
  caughtAs: looser,
  step: (step) => (step.type === 'entry' && step.kind === kind ? { ...step, kind: other } : step),
});

/** Tests that settle what they must not, or nothing. */
export const faultsOfTests: Record<string, Fault> = {
  'an E test settles a T': takenFor('passed-e', 'passed-t'),
  'an S test settles a doubt': takenFor('passed-s', 'passed-t'),
  'a test settles another train’s duty': {
    caughtAs: looser,
    step: (step) => (step.type === 'entry' && step.kind === 'passed-t' ? { ...step, ...anna } : step),
  },
  'a test that arrives late settles what arose after it': {
    caughtAs: looser,
    step: (step, now) => (step.type === 'entry' && step.kind === 'passed-k' ? { ...step, at: now } : step),
  },
  'a settlement survives its test’s withdrawal': {
    caughtAs: looser,
    versions: (versions) => versions.filter(({ act }) => act !== null),
  },
  'a settlement survives its test’s correction to a failure': {
    caughtAs: looser,
    versions: (versions) => versions.filter(({ act, isNew }) => isNew || act === null),
  },
  'a test settles nothing': { caughtAs: 'stricter with no cause', settlesNothing: true },
  'half of the extinguishers do for ever': {
    caughtAs: 'a vehicle unlike the model',
    makings: (makings) => ({ ...makings, workedAfterInspectionAt: undefined }),
  },
};
