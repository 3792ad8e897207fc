// SQL for how a shift ends without an event. Neither way ends a holding or a run: only reports fall due.

export const longestShiftHours = 24;
export const longestShift = `interval '${longestShiftHours} hours'`;

const disabledAt = (shift: string): string => `(
  SELECT min(at) FROM account_changes
  WHERE account_id::text COLLATE "C" = ${shift}.driver AND changed @> '{"disabled": true}' AND at > ${shift}.started_at)`;

/** When the row of `shifts` with this alias ended, as of the time in `now`; null while it is open. */
export const shiftEnd = (shift: string, now: string): string => `
  CASE WHEN ${shift}.state = 'signed-off' THEN ${shift}.ended_at ELSE least(
    ${shift}.ended_at, ${disabledAt(shift)},
    CASE WHEN ${shift}.started_at + ${longestShift} <= ${now} THEN ${shift}.started_at + ${longestShift} END) END`;

/** The same by a shift's id. */
export const endOfShift = (id: string, now: string): string =>
  `(SELECT ${shiftEnd('shift', now)} FROM shifts shift WHERE shift.id = ${id})`;
