import type { ReactNode } from 'react';
import { useGet } from '../api/use-get.js';
import { ClearancePanel } from '../desk/train/clearance-panel.js';
import { Consist } from '../desk/train/consist.js';
import { boundLines, VerdictSummary } from '../desk/train/verdict.js';
import type { Line } from './lines.js';
import { kept, Replay, useAskedMoment } from './replay.js';

/** A train's clearance at any moment. */
export function TrainReplay({ train, lines }: { train: string; lines: Line[] }): ReactNode {
  const asked = useAskedMoment(lines);
  const statuses = {
    was: useGet('/trains/{train}/clearance', { path: { train }, query: { at: asked } }, kept),
    known: useGet('/trains/{train}/clearance', { path: { train }, query: { knownAt: asked } }, kept),
  };
  return (
    <Replay
      lines={lines}
      statuses={statuses}
      compared={(clearance) => [clearance.verdict, boundLines(clearance)]}
      inBrief={(clearance) => <VerdictSummary answer={clearance} />}
    >
      {(clearance) => (
        <>
          <ClearancePanel clearance={clearance} />
          <Consist vehicles={clearance.vehicles} />
        </>
      )}
    </Replay>
  );
}
