import { rebuild } from '../dist/libs/projections/src/rebuild.js';
import { writeHistory } from './history.js';
import { alternate, millisecondsOf, report } from './measure.js';
import { openSite } from './site.js';

export async function rebuilding(place) {
  const { installation, store } = await openSite(place, 'rebuilding');
  const { count } = await writeHistory({ store }, 100_000);
  async function readAll() {
    for (let after = null; after !== undefined;) after = (await store.readAll(after, 500)).at(-1)?.position;
  }
  const perSecond = (work) => async () => count / ((await millisecondsOf(work)) / 1000);
  const rates = await alternate({
    rebuilding: perSecond(() => rebuild(installation.dataSource, store)),
    'only reading': perSecond(readAll),
  });
  report('events a second, rebuilt', rates, (100 * rates.rebuilding) / rates['only reading'], {
    atLeast: 10,
    unit: '%',
  });
  await installation.close();
}
