import { v5 as derivedId, v7 as timeOrderedId } from 'uuid';
import type { Asking } from './actor.js';

const retriedCreations = '5f0c7a52-6f3b-4d55-9d0e-3c1b8f6a2e41';

/** The id of a new thing, and whether the same request sent again would get it too. */
export function newId(chosen: string | undefined, { actor, idempotencyKey }: Asking): [string, boolean] {
  if (chosen !== undefined) return [chosen, true];
  if (idempotencyKey === undefined) return [timeOrderedId(), false];
  return [derivedId(`${actor.id} ${idempotencyKey}`, retriedCreations), true];
}
