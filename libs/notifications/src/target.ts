import type { NotificationType } from './notification-settings.js';

/** One notification on its way to one target. */
export interface Delivery {
  serial: string;
  id: string;
  /** The JSON of a `Notification`: the same bytes at every attempt. */
  body: string;
  attempts: number;
  /** The recipients who need it no more. */
  reached: string[];
  /** Those who must not have it yet, because an earlier change of the same vehicle still waits for them. */
  heldBack?: string[];
}

export interface Attempt {
  /** False if it has to be tried again. */
  done: boolean;
  error?: string;
  reached?: string[];
  /** The target asks to be sent nothing for this many seconds; with `back-off`, for as long as a retry waits. */
  pause?: number | 'back-off';
  /** The target wants no more. */
  gone?: boolean;
}

/** Somewhere that the settings send notifications. */
export interface Target {
  name: string;
  channel: 'webhook' | 'email';
  /** For the admin's eyes: without the path of a URL, which may hold a secret. */
  address: string;
  types: NotificationType[];
  /** Each has an order and retries of its own. */
  recipients: string[];
  /** How long an attempt may take. */
  attemptSeconds: number;
  /** How many slow attempts may be under way. */
  atOnce: number;
  /** May also throw, which counts as a failed attempt. It gives up when `signal` aborts. */
  send(delivery: Delivery, signal: AbortSignal): Promise<Attempt>;
}
