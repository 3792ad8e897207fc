import { bodyOf } from '../support/client.js';
import { entries, newVehicleNumber } from '../support/railway.js';
import { codesOf, faults, hoursAgo, numbersOf } from '../trains/train-yard.js';
import { fieldsOf, moment, reason, yardWithDesks } from './desks.js';

const yard = yardWithDesks();
const { act, post, enter, status, fitness, register } = yard;
const defect = (vehicle: string, facts: object) => entries.flat(vehicle, 0, { facts });

describe('a change of the register', () => {
  test('a damper’s half speed (E.1 I 6.3.3.3) tightens with the top speed, and only a reassessment loosens it', async () => {
    const [vehicle] = await yard.vehicles(1);
    const damper = await enter(defect(vehicle, { type: 'damper-ineffective' }));
    const before = await moment();
    const speedAfter = async (maxSpeedKmh: number) =>
      bodyOf(await register('PATCH', `/${vehicle}`, { maxSpeedKmh }), 200).limits.maxSpeedKmh;

    expect([damper.limits.maxSpeedKmh, await speedAfter(100), await speedAfter(200)]).toEqual([80, 50, 50]);
    expect((await yard.get(`/occurrences/${damper.id}`)).limits.maxSpeedKmh).toBe(50);
    expect((await status(vehicle, `?knownAt=${before}`)).limits.maxSpeedKmh).toBe(80);
    expect((await act('depot', damper, 'corrections', { reason, train: '862' })).limits.maxSpeedKmh).toBe(50);
    expect(fieldsOf(await post('depot', damper, 'move-permit', yard.permitTerms(60)))).toEqual([
      422,
      'maxSpeedKmh',
    ]);

    const meanwhile = await moment();
    expect((await post('dispatcher', damper, 'reassessment')).status).toBe(403);
    expect((await act('depot', damper, 'reassessment')).limits.maxSpeedKmh).toBe(100);
    expect((await status(vehicle)).limits.maxSpeedKmh).toBe(100);
    expect((await status(vehicle, `?at=${meanwhile}`)).limits.maxSpeedKmh).toBe(50);
  });

  test('a failed speedometer takes with it an EVM that is entered later (E.1 IV/A 2.2.3)', async () => {
    const [vehicle] = await yard.vehicles(1);
    await register('PATCH', `/${vehicle}`, { equipment: [] });
    await moment();
    expect((await enter(faults.speedometer({ vehicle }))).limits.speedSetElsewhere).toBe(false);
    expect(
      bodyOf(await register('PATCH', `/${vehicle}`, { equipment: ['evm'] }), 200).limits.speedSetElsewhere,
    ).toBe(true);
  });
});

describe('a renumbering', () => {
  const renumber = async (formerNumber: string, number = newVehicleNumber()) =>
    register('POST', '', { number, maxSpeedKmh: 160, formerNumber });

  test('takes the faults, the log and the lapsed inspection to the new number, whichever number is given', async () => {
    const [old] = await yard.vehicles(1);
    await register('POST', `/${old}/inspections`, { validUntil: hoursAgo(5) });
    const flat = await enter(entries.flat(old, 80));
    const before = await moment();
    const renumbered = bodyOf(await renumber(old), 201);
    const { number } = renumbered;
    expect(renumbered).toMatchObject({ formerNumber: old, limits: { maxSpeedKmh: 40 } });
    expect(renumbered.causes.map(({ rule }) => rule.id)).toContain('status/inspection-lapsed');

    const tyre = await enter(faults.unfit({ vehicle: old }));
    for (const typed of [number, old, old.slice(5, 11)]) {
      expect(await status(typed)).toMatchObject({ number, limits: { fitness: 'unfit' } });
      expect((await yard.get(`/vehicles/${typed}/log`)).items.map(({ id }) => id)).toEqual([
        tyre.id,
        flat.id,
      ]);
    }
    expect(await yard.onTheBoard('unfit,restricted,unknown,fit')).not.toContain(old);
    expect((await status(old, `?knownAt=${before}`)).limits.maxSpeedKmh).toBe(40);
    expect((await status(number, `?at=${before}`)).limits.maxSpeedKmh).toBe(40);
    const { items } = await yard.get(`/vehicles/${number}/timeline`);
    expect(items.map(({ statusAfter }) => statusAfter.fitness)).toEqual([
      'fit',
      'restricted',
      'restricted',
      'restricted',
      'unfit',
    ]);

    expect((await register('PATCH', `/${old}`, { maxSpeedKmh: 80 })).status).toBe(409);
    expect(fieldsOf(await renumber(old))).toEqual([409, 'formerNumber']);
    expect((await register('POST', `/${number}/inspections/0/withdrawal`, { reason })).status).toBe(409);
    expect(bodyOf(await renumber(number), 201)).toMatchObject({
      formerNumbers: [number, old],
      limits: { fitness: 'unfit' },
    });
  });

  test('keeps the vehicle in its train, with the alarm and the brake test that hold it', async () => {
    const [[old], driver, train] = await Promise.all([yard.vehicles(1), yard.driver(), yard.train()]);
    await driver.takeOver(old, train);
    await driver.record(faults.poorBraking({ vehicle: old }));
    const alarm = await yard.alarm(train, 'red');
    const { number } = bodyOf(await renumber(old), 201);
    expect(numbersOf(await driver.clearance())).toEqual([number]);

    await driver.handBack(old, 'arrived');
    const { clearance } = await driver.takeOver(number, yard.train());
    expect(codesOf(clearance.beforeMoving)).toContain('brake-test-t');
    expect(clearance.causes.map(({ occurrenceId }) => occurrenceId)).toContain(alarm.id);
  });

  test('joins an entry under the old number, and a takeover from before it that is sent late, to the same vehicle', async () => {
    const [[old], driver, first, next] = await Promise.all([
      yard.vehicles(1),
      yard.driver(),
      yard.train(),
      yard.train(),
    ]);
    await driver.takeOver(old, first, { ago: 0.9 });
    await driver.record(faults.darkSignal(), 0.8);
    const { number } = bodyOf(await renumber(old), 201);
    expect((await driver.takeOver(number, next, { ago: 0.5 })).clearance.verdict).toBe('stop');

    const alarm = await yard.alarm(next, 'red', { vehicle: old });
    expect([numbersOf(await driver.clearance()), numbersOf(await yard.clearance(first))]).toEqual([
      [number],
      [],
    ]);
    await act('dispatcher', alarm, 'alarm-findings', {
      note: 'Izzó csapágy.',
      fitToRun: false,
      vehicle: number,
    });
    expect(await fitness(number)).toBe('unfit');
  });

  test('once undone, leaves with the old number what was entered and taken over under it, and says what stays', async () => {
    const [[old], driver] = await Promise.all([yard.vehicles(1), yard.driver()]);
    await register('POST', `/${old}/retirement`, { reason });
    const { number, warnings } = bodyOf(await renumber(old), 201);
    expect((await driver.takeOver(old, yard.train())).number).toBe(number);
    await driver.record(faults.unfit({ vehicle: old.slice(5, 11) }));
    await enter(entries.flat(number, 80));

    const undone = bodyOf(await register('PATCH', `/${number}`, { formerNumber: null }), 200);
    expect([warnings, undone.warnings].map(codesOf)).toEqual([['former-retired'], ['entries-stay']]);
    await register('POST', `/${old}/reinstatement`, { reason });
    expect(await driver.clearance()).toMatchObject({ verdict: 'stop', vehicles: [{ number: old }] });
  });

  test('refuses a number that the log does not know, can be added later, and can be undone', async () => {
    expect(fieldsOf(await renumber(newVehicleNumber()))).toEqual([422, 'formerNumber']);
    const [old, number] = await yard.vehicles(2);
    await enter(faults.unfit({ vehicle: old }));
    bodyOf(await register('PATCH', `/${number}`, { formerNumber: old }), 200);
    const linked = await moment();
    expect(await fitness(number)).toBe('unfit');

    bodyOf(await register('PATCH', `/${number}`, { formerNumber: null }), 200);
    expect([await fitness(number), await fitness(old), await fitness(number, `?knownAt=${linked}`)]).toEqual([
      'fit',
      'unfit',
      'unfit',
    ]);
  });
});
