import { z } from 'zod';

export const eventAnswerSchema = z
  .object({
    id: z.guid(),
    stream: z.string(),
    revision: z.int(),
    position: z.string().describe('Opaque. As `after`, it gives the events that follow.'),
    type: z.string(),
    schemaVersion: z.int(),
    occurredAt: z.iso.datetime(),
    recordedAt: z.iso.datetime(),
    actor: z.string().describe('The id of an account or an API key.'),
    actorRoles: z.array(z.string()),
    data: z.record(z.string(), z.unknown()).describe('As stored, with its texts in both languages.'),
  })
  .meta({ id: 'Event' });
