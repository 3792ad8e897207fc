export const rounds = Number(process.env.FOOTPLATE_BENCH_ROUNDS ?? 5);

export const percentile = (values, share) =>
  values.toSorted((one, other) => one - other)[Math.ceil(share * values.length) - 1];

/** Runs the contestants in turn, after rounds that only warm up, and gives the median of each. */
export async function alternate(contestants, warmUps = 1) {
  const results = Object.fromEntries(Object.keys(contestants).map((name) => [name, []]));
  for (let round = 1 - warmUps; round <= rounds; round++) {
    for (const [name, run] of Object.entries(contestants)) {
      const result = await run();
      if (round > 0) results[name].push(result);
    }
  }
  return Object.fromEntries(Object.entries(results).map(([name, all]) => [name, percentile(all, 0.5)]));
}

/** Calls a second, with this many callers for 3 s. The time that `finish` takes counts. */
export async function rate(callers, call, finish = () => undefined) {
  const start = performance.now();
  let count = 0;
  const keepCalling = async (_, caller) => {
    for (; performance.now() < start + 3000; count++) await call(caller);
  };
  await Promise.all(Array.from({ length: callers }, keepCalling));
  await finish();
  return count / ((performance.now() - start) / 1000);
}

export async function millisecondsOf(work) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** The 95th percentile, in milliseconds, of calls made one after another. */
export async function p95(count, call) {
  const times = [];
  for (let index = 0; index < count; index++) times.push(await millisecondsOf(() => call(index)));
  return percentile(times, 0.95);
}

export const figure = (value) => value.toLocaleString('en', { maximumSignificantDigits: 3 });

/** Prints a row of the table of results. */
export function report(measure, figures, result, { atLeast, atMost, unit = '×' }) {
  const met = atLeast === undefined ? result <= atMost : result >= atLeast;
  const target = atLeast === undefined ? `≤ ${atMost}${unit}` : `≥ ${atLeast}${unit}`;
  const shown = Object.entries(figures).map(([name, value]) => `${name} ${figure(value)}`);
  console.log(
    `| ${measure} | ${shown.join(', ')} | ${figure(result)}${unit} | ${target} | ${met ? 'met' : 'missed'} |`,
  );
}
