import { bodyOf } from '../support/client.js';
import { startEventStore } from '../support/eventstoredb.js';
import { entries, owed, record, statusOf } from '../support/railway.js';
import { startServer, type TestServer } from '../support/server.js';

let server: TestServer;
let eventStore: Awaited<ReturnType<typeof startEventStore>> | undefined;
afterEach(async () => {
  await server.stop();
  await eventStore?.stop();
});

test.each(['PostgreSQL', 'EventStoreDB'])(
  'a Mirel isolation, from takeover to release, on %s',
  async (store) => {
    eventStore = store === 'EventStoreDB' ? await startEventStore() : undefined;
    server = await startServer({ env: { EVENTSTORE_URL: eventStore?.url } });
    const [driver, depot, investigator] = await Promise.all(
      ['driver', 'depot', 'investigator'].map((role) => server.as(role)),
    );
    bodyOf(await depot.post('/vehicles', { number: '91 55 0431 001-1', maxSpeedKmh: 120 }), 201);

    const shift = bodyOf(await driver.post('/shifts'), 201);
    const takeover = bodyOf(
      await driver.post(`/shifts/${shift.id}/takeovers`, { vehicle: '431 001', train: '8612' }),
      201,
    );
    expect(takeover).toMatchObject({ number: '915504310011', limits: { fitness: 'fit' }, warnings: [] });

    const facts = { type: 'failure', system: 'mirel' };
    const uncoded = await record(driver, entries.mirel('431 001', { facts }));
    const isolation = await record(driver, entries.mirel('431-001', { train: '8612' }));
    expect(isolation).toMatchObject({ shiftId: shift.id, state: 'open', facts: { mirelCode: 'ERR15' } });
    expect(isolation.assessment.limits).toMatchObject({
      fitness: 'restricted',
      bans: ['leave-depot'],
      maxSpeedKmh: null,
      speedSetElsewhere: true,
    });
    expect(owed(isolation)).toEqual([
      'notify-fleet-control',
      'notify-traffic-control',
      'repair',
      'written-report',
    ]);
    for (const { clause } of isolation.obligations) expect(clause).toMatch(/^E\.1 /);

    const refused = bodyOf(await driver.post(`/shifts/${shift.id}/sign-off`), 409);
    expect(owed(refused)).toEqual(['written-report', 'written-report']);

    const report = { necessity: 'A fékezés nem oldható.', symptom: 'Kényszerfékezés ok nélkül.' };
    const incomplete = bodyOf(await driver.post(`/occurrences/${uncoded.id}/written-report`, report), 422);
    expect(incomplete.errors.map(({ field }) => field)).toEqual(['mirelCode']);
    const excused = { ...report, mirelCodeUnavailable: 'A kijelző sötét.' };
    bodyOf(await driver.post(`/occurrences/${uncoded.id}/written-report`, excused), 200);
    bodyOf(await driver.post(`/occurrences/${isolation.id}/written-report`, report), 200);
    const signedOff = bodyOf(await driver.post(`/shifts/${shift.id}/sign-off`), 200);
    expect(signedOff).toMatchObject({
      state: 'signed-off',
      entries: [{ id: uncoded.id }, { id: isolation.id }],
    });

    const restricted = bodyOf(await depot.get('/vehicles?fitness=restricted'), 200);
    expect(restricted.items.map(({ number }) => number)).toEqual(['915504310011']);
    for (const { id } of [uncoded, isolation]) {
      expect(owed(bodyOf(await depot.post(`/occurrences/${id}/release`), 409))).toEqual(['repair']);
      expect(bodyOf(await depot.post(`/occurrences/${id}/repair`, { work: 'Kártyacsere.' }), 200).state).toBe(
        'repaired',
      );
      expect((await statusOf(depot, '431 001')).limits.fitness).toBe('restricted');
      expect(bodyOf(await depot.post(`/occurrences/${id}/release`), 200).state).toBe('closed');
    }
    expect((await statusOf(depot, '431 001')).limits.fitness).toBe('fit');

    const events = bodyOf(await investigator.get('/events'), 200).items;
    expect(events.map(({ type }) => type)).toEqual([
      ...[
        'VehicleRegistered',
        'ShiftStarted',
        'VehicleTakenOver',
        'OccurrenceRecorded',
        'OccurrenceRecorded',
      ],
      ...['WrittenReportFiled', 'WrittenReportFiled', 'ShiftSignedOff'],
      ...['DefectRepaired', 'VehicleReleased', 'DefectRepaired', 'VehicleReleased'],
    ]);
    const types = async (filter: string) =>
      bodyOf(await investigator.get(`/events?${filter}`), 200).items.map(({ type }) => type);
    const isolationsOwn = ['OccurrenceRecorded', 'WrittenReportFiled', 'DefectRepaired', 'VehicleReleased'];
    expect(await types(`occurrence=${isolation.id}`)).toEqual(isolationsOwn);
    expect(await types('train=8612')).toEqual(['VehicleTakenOver', ...isolationsOwn]);
    expect(await types(`shift=${shift.id}`)).toHaveLength(11);
    expect(await types('vehicle=431001')).toHaveLength(10);
  },
);
