import { createHmac } from 'node:crypto';
import { OperatorError } from '#database/errors';
import { webhookKey, webhookSecretForm, type WebhookSettings } from './notification-settings.js';
import type { Attempt, Target } from './target.js';

/** Signs as the Standard Webhooks specification says. */
export function webhook({ name, types, url, secret }: WebhookSettings, version: string): Target {
  const key = webhookKey(secret!);
  if (!key) throw new OperatorError(`Settings: the secret of the webhook ${name} ${webhookSecretForm}.`);
  return {
    name,
    channel: 'webhook',
    address: new URL(url).origin,
    types,
    recipients: [name],
    attemptSeconds: 15,
    atOnce: 1,
    async send({ id, body }, signal) {
      const timestamp = String(Math.floor(Date.now() / 1000));
      const signature = createHmac('sha256', key).update(`${id}.${timestamp}.${body}`).digest('base64');
      const answer = await fetch(url, {
        method: 'POST',
        headers: {
          'content-type': 'application/json',
          'user-agent': `Footplate/${version}`,
          'webhook-id': id,
          'webhook-timestamp': timestamp,
          'webhook-signature': `v1,${signature}`,
        },
        body,
        // Only the settings say where the log's contents go.
        redirect: 'manual',
        signal,
      });
      await answer.body?.cancel().catch(() => undefined);
      return answer.ok ? { done: true } : failure(answer);
    },
  };
}

const underLoad = [429, 502, 504];
const longestPauseSeconds = 86_400;

function failure({ status, headers }: Response): Attempt {
  const pause = retryAfterSeconds(headers) ?? (underLoad.includes(status) ? 'back-off' : undefined);
  return { done: false, error: `HTTP ${status}`, gone: status === 410, pause };
}

/** RFC 9110, 10.2.3: seconds, or a date, which is by the receiver's clock. */
function retryAfterSeconds(headers: Headers): number | undefined {
  const given = headers.get('retry-after')?.trim() ?? '';
  const theirTime = Date.parse(headers.get('date') ?? '') || Date.now();
  const seconds = /^\d+$/.test(given) ? Number(given) : (Date.parse(given) - theirTime) / 1000;
  return seconds > 0 ? Math.min(seconds, longestPauseSeconds) : undefined;
}
