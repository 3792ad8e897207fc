import type { NotificationType } from './notification-settings.js';

/** One notification on its way to one target. */
export interface Delivery {
  serial: string;
  id: string;
  /** The JSON of a `Notification`: the same bytes at every attempt. */
  body: string;
  attempts: number;
  /** The addresses that took it at an earlier attempt. */
  reached: string[];
}

export interface Attempt {
  /** False if it has to be tried again. */
  done: boolean;
  error?: string;
  reached?: string[];
}

/** Somewhere that the settings send notifications. */
export interface Target {
  name: string;
  channel: 'webhook' | 'email';
  /** For the admin's eyes: without the path of a URL, which may hold a secret. */
  address: string;
  types: NotificationType[];
  /** May also throw, which counts as a failed attempt. It gives up when `signal` aborts. */
  send(delivery: Delivery, signal: AbortSignal): Promise<Attempt>;
}
