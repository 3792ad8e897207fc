// How the fleet board feels in Chromium with 2,000 vehicles, a fifth of them with an open defect.
import { chromium } from '@playwright/test';
import { checkDigit } from '../dist/libs/rulebook/src/vocabulary/vehicle-number.js';
import { chromiumOptions } from '../scripts/chromium.js';
import { withServer } from '../scripts/with-server.js';

const numbers = Array.from({ length: 2000 }, (_, at) => `9155${7_000_000 + at}`).map(
  (start) => start + checkDigit(start),
);
const median = (values) => Math.round(values.toSorted((a, b) => a - b)[values.length >> 1]);

await withServer(['--demo'], /investigator\s+\S+\s+investigator/, async (url, printed) => {
  const password = /^\s*depot\s+(\S+)/m.exec(printed)[1];
  let token;
  async function post(path, body) {
    const text = typeof body === 'string';
    const headers = {
      'content-type': text ? 'text/csv' : 'application/json',
      ...(token && { authorization: `Bearer ${token}` }),
    };
    const answer = await fetch(`${url}/api/v1${path}`, {
      method: 'POST',
      headers,
      body: text ? body : JSON.stringify(body),
    });
    if (!answer.ok) throw new Error(await answer.text());
    return answer.json();
  }
  const session = await post('/sessions', { username: 'depot', password });
  token = session.token;
  const record = (vehicle, kind, facts) =>
    post('/occurrences', { kind, vehicle, description: 'Made up.', facts });
  await post(
    '/imports/vehicles',
    ['number;max speed;depot', ...numbers.map((number, at) => `${number};120;Depot ${at % 9}`)].join('\n'),
  );
  for (const number of numbers.slice(-400))
    await record(number, 'defect', { type: 'wheel-flat', lengthMm: 80 });

  const browser = await chromium.launch(chromiumOptions());
  try {
    const page = await browser.newPage({ locale: 'en-GB', viewport: { width: 1440, height: 900 } });
    await page.addInitScript(
      (kept) => localStorage.setItem('footplate.session', kept),
      JSON.stringify(session),
    );
    const devtools = await page.context().newCDPSession(page);
    await devtools.send('Performance.enable', { timeDomain: 'threadTicks' });
    const busyMs = async () =>
      1000 *
      (await devtools.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'TaskDuration')
        .value;

    /** Beside the clock, the CPU time of the page's main thread, which other work on the machine hardly moves. */
    async function timed(times, step) {
      const [taken, busy] = [[], []];
      for (let round = 0; round < times; round++) {
        const before = await busyMs();
        taken.push(await step(round));
        busy.push((await busyMs()) - before);
      }
      return `median ${median(taken)} ms, worst ${Math.round(Math.max(...taken))} ms; main thread ${median(busy)} ms`;
    }
    /** Gives the page's age once it holds the element. */
    const shown = (selector) =>
      page.evaluate(`new Promise(function look(done) {
        if (document.querySelector(${JSON.stringify(selector)})) done(performance.now());
        else setTimeout(look, 20, done);
      })`);

    const opening = await timed(5, async () => {
      await page.goto(`${url}/depot/vehicles`);
      return shown('tbody tr');
    });
    console.log(`Opening the board: ${opening.split(';')[0]}`);
    await page.waitForTimeout(3000);

    const filtering = await timed(20, () =>
      page.evaluate(`new Promise((done) => {
        const began = performance.now();
        document.querySelector('.count:last-child').click();
        requestAnimationFrame(() => setTimeout(() => done(performance.now() - began)));
      })`),
    );
    console.log(`A filter, from the click to the next frame: ${filtering}`);

    const scrolling = await timed(120, () =>
      page.evaluate(`new Promise((done) => requestAnimationFrame((began) => {
        scrollBy(0, 40);
        requestAnimationFrame((now) => done(now - began));
      }))`),
    );
    console.log(`A frame while scrolling: ${scrolling}`);

    const following = await timed(10, async (round) => {
      await record(numbers[round], 'fire', { type: 'own-vehicle', extinguishable: true });
      const began = performance.now();
      await shown(`a[href$="${numbers[round]}"]`);
      return performance.now() - began;
    });
    console.log(`From a recorded fire to its row: ${following}`);
  } finally {
    await browser.close();
  }
});
