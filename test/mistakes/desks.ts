import { bodyOf } from '../support/client.js';
import { minutesFromNow, record, statusOf } from '../support/railway.js';
import { trainYard } from '../trains/train-yard.js';

export const reason = 'Tévedés.';

/** A train yard, with the acts of its desks. Each desk has one role. */
export function yardWithDesks() {
  const yard = trainYard();
  const depot = () => yard.as('depot');
  const post = async (by, { id }, route: string, body: object = { reason }) =>
    (typeof by === 'string' ? await yard.as(by) : by.account).post(
      `/occurrences/${id}/${route}?lang=en`,
      body,
    );
  const act = async (by, entry, route: string, body?: object) =>
    bodyOf(await post(by, entry, route, body), 200);
  const register = async (method: string, path: string, body: object) =>
    (await depot()).request(method, `/vehicles${path}`, body);
  const get = async (path: string) => bodyOf(await (await depot()).get(path), 200);
  const status = async (vehicle: string, query = '') => statusOf(await depot(), vehicle, query);
  const permitTerms = (maxSpeedKmh: number) => ({
    to: 'Ferencváros',
    maxSpeedKmh,
    until: minutesFromNow(600),
    reason,
  });
  return {
    ...yard,
    post,
    act,
    register,
    get,
    status,
    permitTerms,
    enter: async (entry: object) => record(await depot(), entry),
    fitness: async (vehicle: string, query = '') => (await status(vehicle, query)).limits.fitness,
    permit: (entry, maxSpeedKmh: number) => act('depot', entry, 'move-permit', permitTerms(maxSpeedKmh)),
    async mend(entry) {
      await act('depot', entry, 'repair', { work: 'Első javítás.' });
      return act('depot', entry, 'release', {});
    },
    onTheBoard: async (fitness: string) =>
      (await get(`/vehicles?fitness=${fitness}&limit=200`)).items.map(({ number }) => number),
  };
}

export const fieldsOf = (answer) => [answer.status, ...(answer.body.errors ?? []).map(({ field }) => field)];

/** A moment that lies strictly between what came before and what comes next. */
export async function moment() {
  const tick = async () => {
    for (const start = Date.now(); Date.now() < start + 2;) await new Promise(setImmediate);
  };
  await tick();
  const now = new Date().toISOString();
  await tick();
  return now;
}
