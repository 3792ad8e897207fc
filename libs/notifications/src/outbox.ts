import type { Sql } from '#database/transaction';
import type { Notification } from './notification.js';
import type { Attempt, Delivery, Target } from './target.js';

/** If a server dies during an attempt, another tries again after this long. */
export const claimSeconds = 30;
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
    readonly targets: Target[],
  ) {}

  /** A notification that is there already is not added again, whether or not it has been delivered. */
  async add(sql: Sql, notifications: Notification[]): Promise<void> {
    const rows = notifications.map((notification, place) => ({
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
  async claim({ name, recipients }: Target): Promise<Delivery | undefined> {
    const { rows } = await this.pool.query<Delivery>({
      name: 'claim-delivery',
      text: `
        WITH next AS (
          SELECT serial, held_back FROM notification_deliveries due, LATERAL (
            SELECT ARRAY(
              SELECT recipient FROM unnest($3::text[]) recipient WHERE recipient <> ALL (due.reached) AND EXISTS (
                SELECT FROM notification_deliveries WHERE target = $1 AND lane = due.lane AND serial < due.serial
                  AND delivered_at IS NULL AND recipient <> ALL (reached))) AS held_back) behind
          WHERE target = $1 AND delivered_at IS NULL AND next_attempt_at <= now()
            AND (claimed_until IS NULL OR claimed_until < now())
            AND (held_back = '{}' OR NOT $3 <@ (reached || held_back))
            AND NOT EXISTS (
              SELECT FROM notification_targets WHERE name = $1 AND (disabled_at IS NOT NULL OR paused_until > now()))
          ORDER BY attempts, serial LIMIT 1 FOR UPDATE OF due SKIP LOCKED)
        UPDATE notification_deliveries taken SET claimed_until = now() + make_interval(secs => $2)
        FROM next, notifications WHERE taken.serial = next.serial AND id = notification_id
        RETURNING taken.serial, id, body, attempts, reached, held_back AS "heldBack"`,
      values: [name, claimSeconds, recipients],
    });
    return rows[0];
  }

  async renew({ serial, attempts }: Delivery): Promise<void> {
    await this.pool.query(
      `UPDATE notification_deliveries SET claimed_until = now() + make_interval(secs => $3)
       WHERE serial = $1 AND attempts = $2`,
      [serial, attempts, claimSeconds],
    );
  }

  async record(target: string, { serial, attempts }: Delivery, attempt: Attempt): Promise<void> {
    const { done, error, reached = [], pause, gone = false } = attempt;
    const wait = error === undefined ? 0 : waitSeconds(attempts + 1);
    if (gone || pause !== undefined) {
      await this.pool.query(
        `INSERT INTO notification_targets AS old (name, paused_until, disabled_at)
         VALUES ($1, now() + make_interval(secs => $2), CASE WHEN $3 THEN now() END)
         ON CONFLICT (name) DO UPDATE SET paused_until = greatest(old.paused_until, excluded.paused_until),
           disabled_at = coalesce(old.disabled_at, excluded.disabled_at)`,
        [target, pause === 'back-off' ? wait : pause, gone],
      );
    }
    // Whoever has just been reached does not wait out another recipient's back-off for the vehicle's next change.
    await this.pool.query(
      `WITH recorded AS (
         UPDATE notification_deliveries
         SET attempts = attempts + 1, last_attempt_at = now(), last_error = $2, reached = reached || $3::text[],
           claimed_until = NULL, next_attempt_at = now() + make_interval(secs => $4),
           delivered_at = CASE WHEN $5 THEN now() END
         WHERE serial = $1 AND delivered_at IS NULL RETURNING target, lane)
       UPDATE notification_deliveries later SET next_attempt_at = now() FROM recorded
       WHERE $3 <> '{}' AND later.target = recorded.target AND later.lane = recorded.lane AND serial > $1
         AND delivered_at IS NULL AND next_attempt_at > now()`,
      [serial, error?.replace(/\p{Cc}+/gu, ' ').slice(0, 500), reached, wait, done],
    );
  }

  /** Ends the target's pause, and the back-off of all that waits for it. Gives how many that is. */
  async hurry(target: string): Promise<number> {
    await this.pool.query('UPDATE notification_targets SET paused_until = NULL WHERE name = $1', [target]);
    const { rowCount } = await this.pool.query(
      'UPDATE notification_deliveries SET next_attempt_at = now() WHERE target = $1 AND delivered_at IS NULL',
      [target],
    );
    return rowCount ?? 0;
  }

  /** Undoes a 410. Gives how many wait. */
  async enable(target: string): Promise<number> {
    await this.pool.query(
      'UPDATE notification_targets SET disabled_at = NULL, enabled_at = now() WHERE name = $1 AND disabled_at IS NOT NULL',
      [target],
    );
    return this.hurry(target);
  }

  /** What waits for a disabled target is kept, and has its days anew once that is enabled. */
  async prune(): Promise<void> {
    await this.pool.query(
      `DELETE FROM notifications WHERE id IN (
         SELECT id FROM notifications WHERE created_at < now() - make_interval(days => $1) AND NOT EXISTS (
           SELECT FROM notification_deliveries JOIN notification_targets ON name = target
           WHERE notification_id = id AND delivered_at IS NULL AND name = ANY ($2)
             AND (disabled_at IS NOT NULL OR enabled_at > now() - make_interval(days => $1)))
         LIMIT 10000)`,
      [keptDays, this.targets.map(({ name }) => name)],
    );
  }
}
