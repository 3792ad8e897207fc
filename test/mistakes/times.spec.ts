import { bodyOf } from '../support/client.js';
import { entries, record } from '../support/railway.js';
import { codesOf, faults, hoursAgo } from '../trains/train-yard.js';
import { fieldsOf, reason, yardWithDesks } from './desks.js';

const yard = yardWithDesks();
const { act, post, enter, get } = yard;

describe('times', () => {
  test('no tick is dated before its entry, and no correction moves the entry past it, but for a phone’s clock', async () => {
    const [[vehicle], driver] = await Promise.all([yard.vehicles(1), yard.driver(5)]);
    const flat = await driver.record(entries.flat(vehicle, 80), 3);
    const tick = (code: string, ago: number) =>
      post(driver, flat, `obligations/${code}/completion`, { occurredAt: hoursAgo(ago) });
    const move = (ago: number) => post('depot', flat, 'corrections', { reason, occurredAt: hoursAgo(ago) });

    expect(fieldsOf(await tick('notify-fleet-control', 3.2))).toEqual([422, 'occurredAt']);
    bodyOf(await tick('notify-fleet-control', 3.05), 200);
    expect(fieldsOf(await move(2))).toEqual([422, 'occurredAt']);
    bodyOf(await move(2.99), 200);
    const early = { note: 'Rendben.', fitToRun: true, occurredAt: hoursAgo(1) };
    expect(
      fieldsOf(await post('dispatcher', await yard.alarm(yard.train(), 'red'), 'alarm-findings', early)),
    ).toEqual([422, 'occurredAt']);
  });

  test('a fire a year ago is recorded, with a warning', async () => {
    const [vehicle] = await yard.vehicles(1);
    expect(codesOf((await enter(entries.fire(vehicle, { occurredAt: hoursAgo(8760) }))).warnings)).toEqual([
      'far-back',
    ]);
    const flat = await enter(entries.flat(vehicle, 80, { occurredAt: hoursAgo(30) }));
    expect(flat.warnings).toEqual([]);
    expect(
      codesOf((await act('depot', flat, 'corrections', { reason, occurredAt: hoursAgo(8760) })).warnings),
    ).toEqual(['far-back']);
  });
});

describe('shifts', () => {
  const reportOf = async ({ id }) =>
    (await get(`/occurrences/${id}`)).obligations.find(({ code }) => code === 'written-report').state;

  test('yesterday’s start, sent late, does not abandon today’s', async () => {
    const [[vehicle], driver] = await Promise.all([yard.vehicles(1), yard.driver(1)]);
    await driver.takeOver(vehicle, yard.train());
    const late = bodyOf(await driver.account.post('/shifts', { occurredAt: hoursAgo(20) }), 201);
    const today = await get(`/shifts/${driver.shift}`);

    expect(today.state).toBe('open');
    expect(late).toMatchObject({ state: 'abandoned', abandonedBy: 'next-shift', endedAt: today.startedAt });
    expect((await driver.clearance()).vehicles).toHaveLength(1);
    const [now, then] = [
      await driver.record(entries.flat(vehicle, 80)),
      await driver.record(entries.flat(vehicle, 80), 18),
    ];
    expect([now.shiftId, then.shiftId]).toEqual([today.id, late.id]);
  });

  test('one that is never ended is abandoned after 24 hours: its report is overdue, and its train stays held', async () => {
    const [[vehicle], driver, recent] = await Promise.all([
      yard.vehicles(1),
      yard.driver(25),
      yard.driver(23),
    ]);
    await driver.takeOver(vehicle, yard.train(), { ago: 24.5 });
    const signal = await driver.record(faults.darkSignal(), 24);
    const shift = await get(`/shifts/${driver.shift}`);

    expect(shift).toMatchObject({ state: 'abandoned', abandonedBy: 'clock' });
    expect(Date.parse(shift.endedAt) - Date.parse(shift.startedAt)).toBe(24 * 3_600_000);
    expect(
      (await get('/shifts?state=open&limit=200')).items
        .map(({ id }) => id)
        .filter((id) => [driver.shift, recent.shift].includes(id)),
    ).toEqual([recent.shift]);
    expect(await reportOf(signal)).toBe('overdue');
    expect(
      (await get(`/obligations?state=overdue&code=written-report&assignee=${driver.account.id}`)).items,
    ).toHaveLength(1);
    expect((await driver.clearance()).verdict).toBe('stop');
    expect((await driver.signOff()).state).toBe('signed-off');
  });

  test('one is abandoned when its account is disabled', async () => {
    const [[vehicle], driver, admin] = await Promise.all([
      yard.vehicles(1),
      yard.driver(),
      yard.server().admin(),
    ]);
    const flat = await driver.record(entries.flat(vehicle, 80));
    expect(await reportOf(flat)).toBe('open');
    bodyOf(await admin.request('PATCH', `/users/${driver.account.id}`, { disabled: true }), 200);
    expect(await get(`/shifts/${driver.shift}`)).toMatchObject({
      state: 'abandoned',
      abandonedBy: 'account',
    });
    expect(await reportOf(flat)).toBe('overdue');
  });
});

test('a reference has the day and 40 bits, and finds its entry in either case', async () => {
  const { id, reference } = await record(
    await yard.as('depot'),
    entries.note((await yard.vehicles(1))[0], 'Megjegyzés.'),
  );
  expect(reference).toMatch(/^\d{6}-[\dA-HJKMNP-TV-Z]{4}-[\dA-HJKMNP-TV-Z]{4}$/);
  expect((await get(`/occurrences?q=${reference.toLowerCase()}`)).items.map((found) => found.id)).toEqual([
    id,
  ]);
});
