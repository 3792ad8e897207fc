import type { ReactNode } from 'react';
import { useGet } from '../api/use-get.js';
import { Standing } from '../desk/vehicle/standing.js';
import { FitnessBadge } from '../ui/badges.js';
import { limitLines } from '../ui/limits-panel.js';
import type { Line } from './lines.js';
import { kept, Replay, useAskedMoment } from './replay.js';

/** A vehicle's status at any moment. */
export function VehicleReplay({ number, lines }: { number: string; lines: Line[] }): ReactNode {
  const asked = useAskedMoment(lines);
  const statuses = {
    was: useGet('/vehicles/{number}', { path: { number }, query: { at: asked } }, kept),
    known: useGet('/vehicles/{number}', { path: { number }, query: { knownAt: asked } }, kept),
  };
  return (
    <Replay
      lines={lines}
      statuses={statuses}
      compared={({ limits }) => limits}
      inBrief={({ limits }) => (
        <>
          <FitnessBadge fitness={limits.fitness} /> {limitLines(limits).join(' · ')}
        </>
      )}
    >
      {(status) => <Standing vehicle={status} />}
    </Replay>
  );
}
