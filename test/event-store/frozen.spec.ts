import { StoreUnavailable } from '#event-store/event-store';
import { openEventStoreDb } from '#event-store/eventstoredb/eventstoredb-store';
import { Logbook } from '#logbook/logbook';
import { vehicles } from '#logbook/vehicle/vehicle';
import { startEventStore, withOptions } from '../support/eventstoredb.js';
import { startRelay } from './relay.js';

test('an entry that may be a repeat waits out a frozen store once, and not twice', async () => {
  const eventStore = await startEventStore();
  const relay = await startRelay(eventStore.url);
  const store = await openEventStoreDb(withOptions(relay.url, 'defaultDeadline=1000'));
  const calls = [jest.spyOn(store, 'append'), jest.spyOn(store, 'readStream')];
  relay.fallSilent();
  const request = {
    metadata: { actor: { id: 'a', name: 'a', roles: [] }, now: new Date().toISOString() },
    input: {},
  };
  const creating = new Logbook(store).create(vehicles, '915504310011', request, true, () => ({
    type: 'VehicleRegistered',
    data: {},
  }));
  await expect(
    creating.finally(() => Promise.all([store.close(), relay.stop(), eventStore.stop()])),
  ).rejects.toThrow(StoreUnavailable);
  expect(calls.map(({ mock }) => mock.calls.length)).toEqual([1, 0]);
});
