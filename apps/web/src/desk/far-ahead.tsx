import type { ReactNode } from 'react';
import { farAhead } from '#rulebook/input/doubtful-times';
import { validUntil } from '#rulebook/input/time';
import { trueTime } from '../api/clock.js';
import { Warnings } from '../ui/notice.js';

/** Warns of an end date that looks mistyped, before it is sent. */
export function FarAhead({ typed }: { typed: string }): ReactNode {
  const until = validUntil.safeParse(typed).data;
  return until && <Warnings warnings={farAhead(until, trueTime())} />;
}
