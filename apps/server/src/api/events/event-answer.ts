import { z } from 'zod';
import type { StoredEvent } from '#event-store/event-store';
import type { eventAnswerSchema } from '#projections/events/event-view';
import { Verbatim } from '../../http/language.js';

export type EventAnswer = Verbatim<z.infer<typeof eventAnswerSchema>>;

/** The envelope as stored, not upcast, so that even an event that stops the projector can be looked at. */
export function eventAnswer({ bytes, position }: StoredEvent): EventAnswer {
  const { retry, ...envelope } = JSON.parse(bytes.toString());
  return new Verbatim({ ...envelope, position: String(position) });
}
