import { assessed, refusedFields } from '../../../test/rulebook/entries.js';
import fc from 'fast-check';
import { assessmentSchema, kinds } from './vocabulary/assessment.js';
import { catalogue, catalogueSchema } from './catalogue.js';
import { rulesOf } from './chapters.js';
import { describeFacts, titleOf } from './describe.js';
import { tightenedByRegister } from './follow-register.js';
import { loosens, loosensTrain, mergeLimits, mergeTrainLimits } from './vocabulary/limits.js';
import { defaultSettings } from './vocabulary/operator-settings.js';

const runs = { seed: 20260314, numRuns: 25 };
const forms = catalogue(defaultSettings).kinds.flatMap(({ kind, types }) =>
  types.map((form) => [kind, form.type, form]),
);

/** An answer that a form built from the catalogue alone could give. */
function answerTo({ name, type, options, min, max }) {
  if (options) return fc.constantFrom(...options.map(({ value }) => value));
  if (type === 'flag') return fc.boolean();
  if (type === 'time') return fc.constant('2026-03-15T04:00');
  if (type === 'text') return fc.constant({ mirelCode: 'e 15', unNumber: '1203' }[name] ?? 'Szöveg');
  return fc.oneof(fc.integer({ min, max }), fc.integer({ min: Math.max(min, 0), max: Math.min(max, 130) }));
}

function entriesOf(kind, { type, facts }) {
  const answers = fc.record(Object.fromEntries(facts.map((fact) => [fact.name, answerTo(fact)])), {
    requiredKeys: facts.filter(({ required }) => required).map(({ name }) => name),
  });
  return fc
    .record({
      facts: answers.map((given) => (type === null ? { ...given } : { type, ...given })),
      setting: fc.constantFrom('depot', 'station', 'open-line'),
    })
    .filter((entry) => refusedFields(() => assessed(kind, entry.facts)).length === 0);
}

function expectNoLooser(answer, than) {
  expect(loosens(than.limits, answer.limits)).toBe(false);
  const [train, otherTrain] = [answer, than].map(({ limits, trainLimits }) =>
    mergeLimits(limits, trainLimits),
  );
  expect(loosensTrain(otherTrain, train)).toBe(false);
}

describe.each(forms)('%s %s', (kind, type, form) => {
  const holds = (check) => fc.assert(fc.property(entriesOf(kind, form), check), runs);

  test('answers any form of the catalogue with a rule of its own, and its facts can go in again', () => {
    holds(({ facts, setting }) => {
      const { facts: stored, codes, owed, says, ...assessment } = assessed(kind, facts, { setting });
      const { rules, limits } = assessment;
      expect(assessmentSchema.parse(JSON.parse(JSON.stringify(assessment)))).toEqual(assessment);
      expect(rules[0].id.startsWith(type === null ? `${kind}/` : `${kind}/${type}/`)).toBe(true);
      expect(mergeLimits(...rules.map((rule) => rule.limits ?? {}))).toEqual(limits);
      expect(assessed(kind, stored, { setting })).toMatchObject({ facts: stored, ...assessment });
      expect(JSON.stringify([rules, titleOf(kind, stored), describeFacts(kind, stored)])).not.toMatch(
        /undefined|NaN/,
      );
    });
  });

  test('comes to be as strict as a new entry when the register changes under it', () => {
    const [fast, slow] = [
      { maxSpeedKmh: 160, equipment: [] },
      { maxSpeedKmh: 80, equipment: ['evm', 'mirel', 'indusi', 'etcs', 'vigilance'] },
    ];
    holds(({ facts, setting }) => {
      const [stored, fresh] = [fast, slow].map((register) => assessed(kind, facts, { setting, register }));
      const added = tightenedByRegister({ kind, facts: stored.facts, rules: stored.rules }, [slow]);
      expect(loosens(fresh.limits, mergeLimits(stored.limits, ...added.map(({ limits }) => limits)))).toBe(
        false,
      );
    });
  });

  test('names a rule for each train limit, and for each hold a duty that ends it', () => {
    holds(({ facts, setting }) => {
      const { rules, trainLimits, codes } = assessed(kind, facts, { setting });
      expect(mergeTrainLimits(...rules.map((rule) => rule.trainLimits ?? {}))).toEqual(trainLimits);
      const holding = rules.filter((rule) => rule.trainLimits?.trainTo === 'nowhere');
      expect(holding.filter(({ until }) => !codes.includes(until))).toEqual([]);
    });
  });

  test('never reads safer for an unknown fact, an unknown place or a railway’s settings', () => {
    const f2SpeedsKmh = {
      evm: 400,
      mirel: 400,
      indusi: 400,
      etcs: 400,
      vigilance: 400,
      horn: 400,
      radio: 400,
    };
    holds(({ facts, setting }) => {
      const known = assessed(kind, facts, { setting });
      expectNoLooser(assessed(kind, facts, { setting: null }), known);
      expectNoLooser(assessed(kind, facts, { setting, settings: { f2SpeedsKmh } }), known);
      for (const { name } of form.facts.filter(({ mayBeUnknown }) => mayBeUnknown)) {
        expectNoLooser(assessed(kind, { ...facts, [name]: 'unknown' }, { setting }), known);
      }
    });
  });
});

test('the catalogue fits its schema', () => {
  expect(catalogueSchema.parse(catalogue(defaultSettings))).toEqual(catalogue(defaultSettings));
});

describe.each(kinds)('the rules of %s', (kind) => {
  test('have unique types and ids, and cite a book, with the part for E.1', () => {
    const ids = rulesOf(kind).flatMap(({ type, outcomes }) => outcomes.map(({ id }) => `${type}/${id}`));
    const types = rulesOf(kind).map(({ type }) => type);
    expect([...new Set(ids)]).toEqual(ids);
    expect([...new Set(types)]).toEqual(types);
    for (const { clause } of rulesOf(kind).flatMap(({ outcomes }) => outcomes)) {
      expect(clause).toMatch(
        /^(E\.1 (I|III|IV\/A|IV\/B) \d|(E\.2|F\.1|ETCS|HB) \d|F\.2$|\(EU\) 2019\/773 B2$)/,
      );
    }
  });

  test('give the same figures in both languages', () => {
    const figures = (text) => [...new Set(text.match(/\d\d+/g))].sort();
    for (const { text } of rulesOf(kind).flatMap(({ outcomes }) => outcomes)) {
      expect({ ...text, figures: figures(text.hu) }).toEqual({ ...text, figures: figures(text.en) });
    }
  });
});

test.each([
  [{}, ['facts.type']],
  [{ type: 'toString' }, ['facts.type']],
  [{ type: ['wheel-flat'] }, ['facts.type']],
  [{ type: 'wheel-flat' }, ['facts.lengthMm']],
  [{ type: 'wheel-flat', lengthMm: '80' }, ['facts.lengthMm']],
  [{ type: 'wheel-flat', lengthMm: -1 }, ['facts.lengthMm']],
  [{ type: 'wheel-flat', lengthMm: null }, ['facts.lengthMm']],
  [{ type: 'wheel-flat', lengthMm: Infinity }, ['facts.lengthMm']],
  [{ type: 'wheel-flat', length: 80 }, ['facts.lengthMm', 'facts.length']],
  [{ type: 'tyre-shifted', mark: 'white' }, ['facts.loose']],
  [{ type: 'tyre-shifted', mark: 'red', axialShift: false }, ['facts.ringDamaged', 'facts.visibleGap']],
  [{ type: 'extinguishers-short', usable: 1.5, required: 4 }, ['facts.usable']],
  [{ type: 'other', component: 'a\0b' }, ['facts.component']],
  [{ type: 'other', cleared: 'unknown' }, ['facts.cleared']],
])('a defect with %j is refused for %j', (facts, fields) => {
  expect(refusedFields(() => assessed('defect', facts))).toEqual(fields);
});

test('changing an answer does not change the rules', () => {
  const facts = { type: 'passenger-alarm-failed' };
  assessed('defect', facts).rules[0].limits.bans.pop();
  expect(assessed('defect', facts).limits.bans).toEqual(['passengers-in-section']);
});
