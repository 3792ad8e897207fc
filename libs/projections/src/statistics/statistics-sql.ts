import { zone } from '#rulebook/input/budapest-clock';

export const groupings = ['kind', 'type', 'series', 'vehicle', 'depot', 'month', 'mirel-code'] as const;
export type Grouping = (typeof groupings)[number];

const monthOf = (time: string): string => `date_trunc('month', ${time} AT TIME ZONE '${zone}')`;
const monthKey = (month: string): string => `to_char(${month}, 'YYYY-MM')`;

/** The key of the row `occurrences o`, and which rows have one. */
const keys: Record<Grouping, { key: string; given: string }> = {
  kind: { key: 'o.kind', given: 'true' },
  type: { key: 'o.type', given: 'o.type IS NOT NULL' },
  series: { key: 'v.series', given: 'o.vehicle IS NOT NULL' },
  vehicle: { key: 'o.vehicle', given: 'o.vehicle IS NOT NULL' },
  depot: { key: 'v.depot', given: 'o.vehicle IS NOT NULL' },
  month: { key: monthKey(monthOf('o.occurred_at')), given: 'true' },
  'mirel-code': { key: 'o.mirel_code', given: 'o.mirel_code IS NOT NULL' },
};

/** E.1 I 6.3.5.6: a short circuit that occurs while an earlier one binds makes its vehicle unfit until its own end. */
const asSecondShortCircuit = `(
  SELECT tstzmultirange(o.short_circuit) FROM occurrences earlier
  WHERE earlier.vehicle = o.vehicle AND earlier.short_circuit @> o.occurred_at
    AND (earlier.occurred_at, earlier.id) < (o.occurred_at, o.id) LIMIT 1)`;

/** Hours go to the month in which they passed, and not to the one in which the occurrence began. */
const spansByMonth = `
  SELECT ${monthKey('month')} AS key, vehicle, kind, tstzmultirange(span * tstzrange(
    month AT TIME ZONE '${zone}', (month + interval '1 month') AT TIME ZONE '${zone}')) AS spans
  FROM clipped, unnest(spans) AS span,
    generate_series(${monthOf('lower(span)')}, ${monthOf('upper(span)')}, interval '1 month') AS month`;

/** Takes $1 the kinds, $2 and $3 the first and the last moment of the period, and $4 the time now. */
export function statisticsSql(by: Grouping): string {
  const { key, given } = keys[by];
  const chosen = `occurrences o LEFT JOIN register v ON v.number = o.vehicle
    WHERE o.stage <> 'withdrawn' AND o.kind = ANY ($1) AND ${given}`;
  return `
    WITH register AS MATERIALIZED (
      SELECT number, state ->> 'series' AS series, state ->> 'depot' AS depot, retired FROM vehicles
    ), counted AS (
      SELECT ${key} AS key, o.kind FROM ${chosen} AND o.occurred_at BETWEEN $2 AND $3
    ), released AS (
      SELECT ${key} AS key, percentile_cont(0.5) WITHIN GROUP (
        ORDER BY greatest(o.released_at - o.occurred_at, '0')) AS median
      FROM ${chosen} AND o.occurred_at BETWEEN $2 AND $3 AND o.released_at IS NOT NULL GROUP BY 1
    ), clipped AS (
      SELECT ${key} AS key, o.vehicle, o.kind,
        (coalesce(o.unfit, '{}') + CASE WHEN o.short_circuit IS NULL THEN '{}' ELSE coalesce(${asSecondShortCircuit}, '{}') END)
        * tstzmultirange(tstzrange($2, NULL) * tstzrange(NULL, least($3::timestamptz, $4))) - coalesce(v.retired, '{}') AS spans
      FROM ${chosen} AND (o.unfit IS NOT NULL OR o.short_circuit IS NOT NULL)
    ), unfit AS (
      SELECT * FROM (${by === 'month' ? spansByMonth : 'SELECT * FROM clipped'}) keyed WHERE NOT isempty(spans)
    ), figures AS (
      SELECT key, kind, count(*) AS count, NULL::interval AS median, NULL::interval AS unfit FROM counted GROUP BY 1, 2
      UNION ALL SELECT key, NULL, 0, median, NULL FROM released
      UNION ALL SELECT DISTINCT key, kind, 0, NULL::interval, NULL::interval FROM unfit
      UNION ALL SELECT key, NULL, 0, NULL, upper(span) - lower(span)
        FROM (SELECT key, range_agg(spans) AS spans FROM unfit GROUP BY key, vehicle) merged, unnest(spans) AS span
    )
    SELECT key, array_agg(DISTINCT kind) FILTER (WHERE kind IS NOT NULL) AS kinds, sum(count)::int AS count,
      ${inHours('max(median)')} AS "medianHoursToRelease", coalesce(${inHours('sum(unfit)')}, 0) AS "hoursUnfit"
    FROM figures GROUP BY key ORDER BY ${by === 'month' ? '' : 'count DESC, '}key`;
}

const inHours = (interval: string): string => `round(extract(epoch FROM ${interval}) / 3600, 2)::float`;
