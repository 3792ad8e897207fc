import { z } from 'zod';
import type { Sql } from '#database/transaction';
import { pageFields } from '#projections/page';
import { notificationTypes } from './notification-settings.js';
import type { Target } from './target.js';

const time = z.iso.datetime();
const deliveryStates = ['waiting', 'failing', 'delivered'] as const;

export const targetViewSchema = z
  .object({
    name: z.string(),
    channel: z.enum(['webhook', 'email']),
    address: z.string().describe('The origin of a webhook’s URL, or the recipients of an e-mail.'),
    types: z.array(z.enum(notificationTypes)),
    waiting: z.int().describe('Notifications that have not been delivered yet.'),
    failing: z.int().describe('Those of them that have failed at least once.'),
    disabledAt: time.nullable().describe('When it answered 410. Nothing is sent until it is enabled.'),
    pausedUntil: time.nullable().describe('It has asked for a pause, as with `Retry-After`.'),
    oldestWaitingAt: time.nullable(),
    lastDeliveredAt: time.nullable(),
    lastError: z
      .string()
      .nullable()
      .describe('Of those that are failing, or else of the last one delivered.'),
  })
  .meta({ id: 'NotificationTarget' });
export type TargetView = z.infer<typeof targetViewSchema>;

export const deliveryViewSchema = z
  .object({
    serial: z.string(),
    id: z.uuid().describe('The `webhook-id`, and the start of the `Message-ID`.'),
    type: z.enum(notificationTypes),
    target: z.string(),
    state: z.enum(deliveryStates),
    attempts: z.int(),
    createdAt: time,
    lastAttemptAt: time.nullable(),
    nextAttemptAt: time.nullable(),
    deliveredAt: time.nullable(),
    lastError: z.string().nullable(),
  })
  .meta({ id: 'NotificationDelivery', description: 'Without its content: an admin does not read the log.' });
export type DeliveryView = z.infer<typeof deliveryViewSchema>;

export const targetName = z.string().regex(/^[a-z\d-]{1,64}$/);

export const deliveryFilterSchema = z.strictObject({
  ...pageFields,
  after: z
    .string()
    .regex(/^\d{1,18}$/)
    .optional(),
  target: targetName.optional(),
  state: z.enum(deliveryStates).optional(),
});
export type DeliveryFilter = z.output<typeof deliveryFilterSchema>;

const iso = (column: string): string =>
  `to_char(${column} AT TIME ZONE 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"')`;

export async function targetViews(sql: Sql, targets: Target[]): Promise<TargetView[]> {
  const { rows } = await sql.query<TargetView>(
    `SELECT waiting, failing, ${iso('oldest')} AS "oldestWaitingAt",
       ${iso('delivered_at')} AS "lastDeliveredAt", coalesce(failure, last_error) AS "lastError",
       ${iso('disabled_at')} AS "disabledAt",
       CASE WHEN paused_until > now() THEN ${iso('paused_until')} END AS "pausedUntil"
     FROM unnest($1::text[]) WITH ORDINALITY AS given (name, place) LEFT JOIN notification_targets USING (name)
     CROSS JOIN LATERAL (
       SELECT count(*)::int AS waiting, count(last_error)::int AS failing, min(created_at) AS oldest,
         (array_agg(last_error ORDER BY last_attempt_at DESC) FILTER (WHERE last_error IS NOT NULL))[1] AS failure
       FROM notification_deliveries JOIN notifications ON id = notification_id
       WHERE target = name AND delivered_at IS NULL) open
     LEFT JOIN LATERAL (
       SELECT delivered_at, last_error FROM notification_deliveries
       WHERE target = name AND delivered_at IS NOT NULL ORDER BY delivered_at DESC LIMIT 1) done ON true
     ORDER BY place`,
    [targets.map(({ name }) => name)],
  );
  return targets.map(({ name, channel, address, types }, at) => ({
    ...{ name, channel, address, types },
    ...rows[at]!,
  }));
}

/** Newest first, and one more than `limit` if there is. */
export async function deliveryViews(
  sql: Sql,
  { limit, after, target, state }: DeliveryFilter,
): Promise<DeliveryView[]> {
  const { rows } = await sql.query<DeliveryView>(
    `SELECT serial, id, type, target, state, attempts, ${iso('created_at')} AS "createdAt",
       ${iso('last_attempt_at')} AS "lastAttemptAt",
       CASE WHEN delivered_at IS NULL AND disabled_at IS NULL
         THEN ${iso('greatest(next_attempt_at, paused_until)')} END AS "nextAttemptAt",
       ${iso('delivered_at')} AS "deliveredAt", last_error AS "lastError"
     FROM notification_deliveries JOIN notifications ON id = notification_id
     LEFT JOIN notification_targets ON name = target, LATERAL (
       SELECT CASE WHEN delivered_at IS NOT NULL THEN 'delivered' WHEN last_error IS NOT NULL THEN 'failing'
         ELSE 'waiting' END AS state) named
     WHERE ($2::bigint IS NULL OR serial < $2) AND ($3::text IS NULL OR target = $3)
       AND ($4::text IS NULL OR state = $4)
     ORDER BY serial DESC LIMIT $1`,
    [limit + 1, after, target, state],
  );
  return rows;
}
