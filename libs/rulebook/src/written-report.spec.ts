import { refusedFields } from '../../../test/rulebook/entries.js';
import { parseInput } from './input/parse.js';
import { completeReport, reportForm, writtenReportInputSchema } from './written-report.js';

const description = 'Ok nélküli kényszerfékezés.';
const location = { setting: 'open-line', place: 'Gárdony', line: '30a', section: '512+30' };
const failure = (facts, more = {}) => ({
  kind: 'isolation',
  facts: { type: 'failure', ...facts },
  description,
  location,
  ...more,
});
const answers = { necessity: 'Nem volt oldható.', symptom: 'Folyamatos fékezés.' };
const filed = (occurrence, typed) =>
  Object.fromEntries(
    completeReport(occurrence, parseInput(writtenReportInputSchema, typed)).map(({ name, value }) => [
      name,
      value,
    ]),
  );

describe('the report on a failure (E.1 IV/A 5.9.7, IV/B 4.7.6)', () => {
  test('has every item that the clause asks for, and takes what the occurrence holds', () => {
    expect(filed(failure({ system: 'mirel', mirelCode: 'ERR15' }), answers)).toEqual({
      ...answers,
      mirelCode: 'ERR15',
      location: 'Gárdony, 30a, 512+30',
      concurrentActivity: '',
      signalAspect: '',
      otherFactors: '',
    });
  });

  test.each([
    [{ system: 'evm' }, 'E.1 IV/A 5.9.7'],
    [{ system: 'indusi' }, 'E.1 IV/B 4.7.6'],
    [{ system: 'indusi', type: 'stoerbetrieb' }, 'E.1 IV/B 4.7.6'],
    [{ system: 'vigilance' }, 'E.1 I 1.6.1'],
    [{ system: 'etcs' }, 'E.1 I 1.6.1'],
  ])('of %j needs the necessity, the symptom and the place, under %s', (facts, clause) => {
    const occurrence = failure(facts, { location: { setting: 'station' } });
    expect(refusedFields(() => filed(occurrence, { symptom: ' ' }))).toEqual([
      'necessity',
      'symptom',
      'location',
    ]);
    expect(reportForm(occurrence)[0]).toMatchObject({ name: 'necessity', required: true, clause });
  });

  test('of a Mirel needs the code, or the reason for its absence', () => {
    const mirel = failure({ system: 'mirel' });
    expect(refusedFields(() => filed(mirel, answers))).toEqual(['mirelCode']);
    expect(refusedFields(() => filed(mirel, { ...answers, mirelCodeUnavailable: ' ' }))).toEqual([
      'mirelCode',
    ]);
    expect(refusedFields(() => filed(mirel, { ...answers, mirelCode: 'nincs' }))).toEqual(['mirelCode']);
    expect(filed(mirel, { ...answers, mirelCode: 0 }).mirelCode).toBe('ERR00');
    expect(filed(mirel, { ...answers, mirelCodeUnavailable: 'Sötét kijelző.' }).mirelCodeUnavailable).toBe(
      'Sötét kijelző.',
    );
  });
});

describe('any other report', () => {
  const flat = { kind: 'defect', facts: { type: 'wheel-flat', lengthMm: 80 }, description };

  test('is the description unless a narrative is typed', () => {
    expect(filed(flat, {})).toEqual({ narrative: description });
    expect(filed(flat, { narrative: ' Más szöveg\n' })).toEqual({ narrative: ' Más szöveg\n' });
  });

  test('refuses an item that it has no place for, so that nothing typed is lost', () => {
    expect(refusedFields(() => filed(flat, { symptom: 'Kopog.', necessity: '' }))).toEqual(['symptom']);
  });

  test('of an overhead fault offers what E.1 I 6.3.5.6 wants told', () => {
    const items = (type) =>
      reportForm({ kind: 'overhead-fault', facts: { type }, description }).map(({ name }) => name);
    expect(items('pantograph-damage')).toEqual(['narrative', 'lineFault', 'damageExtent']);
    expect(items('short-circuit')).toEqual(['narrative', 'cause']);
  });
});

test('a form insists on a damaged pantograph’s two items, and the API does not (E.1 I 6.3.5.6)', () => {
  const entry = { kind: 'overhead-fault', facts: { type: 'pantograph-damage' }, description: 'Letört.' };
  expect(refusedFields(() => completeReport(entry, {}, { inAForm: true }))).toEqual([
    'lineFault',
    'damageExtent',
  ]);
  expect(refusedFields(() => completeReport(entry, {}))).toEqual([]);
});
