import { once } from 'node:events';
import { Socket } from 'node:net';
import { createTransport } from 'nodemailer';
import { letterOf } from './letter.js';
import type { EmailSettings, SmtpSettings } from './notification-settings.js';
import type { Notification } from './notification.js';
import type { Attempt, Target } from './target.js';

const usualPorts = { starttls: 587, tls: 465, none: 25 };
const minuteMs = 60_000;

/**
 * RFC 5321, 4.5.3.2: five minutes for the greeting, and ten for the answer to the final dot, which is the longest.
 * A server that is given up on sooner has usually taken the letter.
 */
const timeouts = {
  dnsTimeout: 10_000,
  // The greeting and STARTTLS count against this too.
  connectionTimeout: 6 * minuteMs,
  greetingTimeout: 5 * minuteMs,
  socketTimeout: 10 * minuteMs,
};

interface Rejection {
  recipient?: string;
  response?: string;
  responseCode?: number;
}

export function email({ name, types, to, language }: EmailSettings, smtp: SmtpSettings): Target {
  const { host, security, port = usualPorts[security], username, password: pass, from } = smtp;

  /** Gives the recipients that the server refused. Rejects on any other failure. */
  async function post(
    notification: Notification,
    recipients: string[],
    socket: Socket,
  ): Promise<Rejection[]> {
    const transport = createTransport({
      ...{ host, port, socket, ...timeouts },
      secure: security === 'tls',
      requireTLS: security === 'starttls',
      ignoreTLS: security === 'none',
      auth: username === undefined ? undefined : { user: username, pass },
    });
    const letter = {
      ...letterOf(notification, language),
      from: { name: 'Footplate', address: from },
      to,
      envelope: { from, to: recipients },
      messageId: `<${notification.id}.${name}@${from.split('@')[1]}>`,
      headers: { 'Auto-Submitted': 'auto-generated' },
    };
    return transport.sendMail(letter).then(
      ({ rejectedErrors }) => rejectedErrors ?? [],
      (error: { command?: string; rejectedErrors?: Rejection[] }) =>
        (error.command === 'RCPT TO' && error.rejectedErrors) || Promise.reject(error),
    );
  }

  return {
    name,
    channel: 'email',
    address: to.join(', '),
    types,
    recipients: to,
    attemptSeconds: 3600,
    atOnce: 4,
    async send({ body, reached, heldBack = [] }, signal) {
      const recipients = to.filter((address) => !reached.includes(address) && !heldBack.includes(address));
      if (recipients.length === 0) return { done: heldBack.length === 0 };
      const socket = new Socket();
      const givenUp = once(signal, 'abort').then(() => {
        socket.destroy();
        throw signal.reason;
      });
      const refusals = await Promise.race([
        post(JSON.parse(body) as Notification, recipients, socket),
        givenUp,
      ]);
      const attempt = outcomeOf(recipients, refusals, reached.length > 0);
      return { ...attempt, done: attempt.done && heldBack.length === 0 };
    },
  };
}

/** A 5xx settles an address once the server has taken another. While it takes none, the fault may be in our settings. */
function outcomeOf(recipients: string[], refusals: Rejection[], someoneHasIt: boolean): Attempt {
  const serverTakesMail = someoneHasIt || refusals.length < recipients.length;
  const again = refusals
    .filter(({ responseCode = 0 }) => responseCode < 500 || !serverTakesMail)
    .map(({ recipient }) => recipient?.toLowerCase());
  return {
    done: again.length === 0,
    error: refusals.map(({ recipient, response }) => `${recipient}: ${response}`).join('; ') || undefined,
    reached: recipients.filter((address) => !again.includes(address.toLowerCase())),
  };
}
