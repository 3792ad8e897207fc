import { once } from 'node:events';
import { createTransport } from 'nodemailer';
import { secretSetting } from '../accounts/secret-setting.js';
import { letterOf } from './letter.js';
import type { EmailSettings, SmtpSettings } from './notification-settings.js';
import type { Notification } from './notification.js';
import type { Attempt, Target } from './target.js';

const usualPorts = { starttls: 587, tls: 465, none: 25 };
const silenceMs = 10_000;

export function email({ name, types, to, language }: EmailSettings, smtp: SmtpSettings): Target {
  const { host, security, port = usualPorts[security], username, from } = smtp;
  const pass = secretSetting(smtp.password, smtp.passwordEnv, 'notifications.smtp.passwordEnv');
  const transport = createTransport({
    host,
    port,
    secure: security === 'tls',
    requireTLS: security === 'starttls',
    ignoreTLS: security === 'none',
    auth: username === undefined ? undefined : { user: username, pass },
    dnsTimeout: silenceMs,
    connectionTimeout: silenceMs,
    greetingTimeout: silenceMs,
    socketTimeout: silenceMs,
  });

  async function post(notification: Notification, recipients: string[]): Promise<Attempt> {
    const { accepted, rejectedErrors = [] } = await transport.sendMail({
      ...letterOf(notification, language),
      from: { name: 'Footplate', address: from },
      to,
      envelope: { from, to: recipients },
      messageId: `<${notification.id}.${name}@${from.split('@')[1]}>`,
      headers: { 'Auto-Submitted': 'auto-generated' },
    });
    return {
      // One address that will never take mail must not hold back the next letter to the others.
      done: rejectedErrors.every(({ responseCode = 0 }) => responseCode >= 500),
      error:
        rejectedErrors.map(({ recipient, response }) => `${recipient}: ${response}`).join('; ') || undefined,
      reached: accepted.map(String),
    };
  }

  return {
    name,
    channel: 'email',
    address: to.join(', '),
    types,
    async send({ body, reached }, signal) {
      const recipients = to.filter((address) => !reached.includes(address));
      if (recipients.length === 0) return { done: true };
      const givenUp = once(signal, 'abort').then(() => Promise.reject(signal.reason));
      return Promise.race([post(JSON.parse(body) as Notification, recipients), givenUp]);
    },
  };
}
