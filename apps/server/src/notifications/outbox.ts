import type { Sql } from '#evidence/transaction';
import type { Notification } from './notification.js';
import type { Attempt, Delivery, Target } from './target.js';

/** How long an attempt may take. */
export const attemptMs = 15_000;
/** If its server dies meanwhile, another tries again after this long. */
const claimSeconds = 30;
const longestWaitSeconds = 300;
const keptDays = 30;

/** 2 s, 4 s, 8 s and so on. The spread keeps the retries of one outage from staying in step. */
export function waitSeconds(failures: number, spread = Math.random()): number {
  return Math.min(2 ** failures, longestWaitSeconds) * (1 - spread / 5);
}

/** Notifications that wait for their targets, in the database. */
export class Outbox {
  constructor(
    private readonly pool: Sql,
    private readonly targets: Target[],
  ) {}

  /** A notification that is there already is not added again, whether or not it has been delivered. */
  async add(sql: Sql, news: Notification[]): Promise<void> {
    const rows = news.map((notification, place) => ({
      place,
      id: notification.id,
      type: notification.type,
      body: JSON.stringify(notification),
      // A late "fit" must never overtake the "unfit" after it.
      lane: notification.type === 'vehicle.fitness_changed' ? notification.data.vehicle : null,
      targets: this.targets.filter(({ types }) => types.includes(notification.type)).map(({ name }) => name),
    }));
    const wanted = rows.filter(({ targets }) => targets.length > 0);
    if (wanted.length === 0) return;
    await sql.query(
      `WITH given AS (
         SELECT * FROM json_to_recordset($1)
           AS (place int, id uuid, type text, body text, lane text, targets text[])
       ), added AS (
         INSERT INTO notifications (id, type, body) SELECT id, type, body FROM given ORDER BY id
         ON CONFLICT DO NOTHING RETURNING id
       )
       INSERT INTO notification_deliveries (notification_id, target, lane)
       SELECT id, target, lane FROM given JOIN added USING (id), unnest(targets) target ORDER BY place`,
      [JSON.stringify(wanted)],
    );
  }

  /** Takes the target's next delivery, which no other server will take meanwhile. First attempts go first. */
  async claim(target: string): Promise<Delivery | undefined> {
    const { rows } = await this.pool.query<Delivery>({
      name: 'claim-delivery',
      text: `
        UPDATE notification_deliveries SET claimed_until = now() + make_interval(secs => $2)
        FROM notifications
        WHERE id = notification_id AND serial = (
          SELECT serial FROM notification_deliveries due
          WHERE target = $1 AND delivered_at IS NULL AND next_attempt_at <= now()
            AND (claimed_until IS NULL OR claimed_until < now())
            AND NOT EXISTS (
              SELECT FROM notification_deliveries
              WHERE target = $1 AND lane = due.lane AND serial < due.serial AND delivered_at IS NULL)
          ORDER BY attempts, serial LIMIT 1 FOR UPDATE SKIP LOCKED)
        RETURNING serial, id, body, attempts, reached`,
      values: [target, claimSeconds],
    });
    return rows[0];
  }

  async record({ serial, attempts }: Delivery, { done, error, reached = [] }: Attempt): Promise<void> {
    await this.pool.query(
      `UPDATE notification_deliveries
       SET attempts = attempts + 1, last_attempt_at = now(), last_error = $2, reached = reached || $3::text[],
         claimed_until = NULL, next_attempt_at = now() + make_interval(secs => $4),
         delivered_at = CASE WHEN $5 THEN now() END
       WHERE serial = $1 AND delivered_at IS NULL`,
      [serial, error?.replace(/\p{Cc}+/gu, ' ').slice(0, 500), reached, waitSeconds(attempts + 1), done],
    );
  }

  /** Ends the back-off of all that waits for the target. Gives how many that is. */
  async hurry(target: string): Promise<number> {
    const { rowCount } = await this.pool.query(
      'UPDATE notification_deliveries SET next_attempt_at = now() WHERE target = $1 AND delivered_at IS NULL',
      [target],
    );
    return rowCount ?? 0;
  }

  async prune(): Promise<void> {
    await this.pool.query(
      `DELETE FROM notifications WHERE id IN (
         SELECT id FROM notifications WHERE created_at < now() - make_interval(days => $1) LIMIT 10000)`,
      [keptDays],
    );
  }
}
