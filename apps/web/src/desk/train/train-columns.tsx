import { fill } from '#rulebook/wording';
import type { Schema } from '../../api/client.js';
import { t } from '../../state/language.js';
import { Button } from '../../ui/button.js';
import { TrainLink } from '../links.js';
import type { Column } from '../table.js';
import texts from '../texts.json' with { type: 'json' };
import { words } from '../words.js';
import { Holds } from './causes.js';
import { Consist } from './consist.js';
import { VerdictSummary } from './verdict.js';

export type Train = Schema['Train'];

export const trainColumns = (stale: boolean): Column<Train>[] => [
  {
    head: words.train,
    look: 'tight',
    cell: ({ train, light }) => (
      <>
        <strong>{train && <TrainLink train={train} />}</strong>
        {light ? <p>{t(texts.lightEngine)}</p> : !train && <p>{t(texts.noTrainNumber)}</p>}
      </>
    ),
  },
  { head: texts.clearance, cell: (train) => <VerdictSummary answer={train} stale={stale} /> },
  { head: texts.holds, look: 'main', cell: ({ causes }) => causes.length > 0 && <Holds causes={causes} /> },
  { head: texts.consist, cell: ({ vehicles }) => <Consist vehicles={vehicles} /> },
  {
    head: texts.shiftWords.driver,
    cell: ({ drivers }) => drivers.map(({ id, name }) => <p key={id}>{name ?? t(texts.unknownAccount)}</p>),
  },
];

export const endRunColumn = (onEnd: (train: Train) => void): Column<Train> => ({
  head: words.actions,
  look: 'actions',
  cell: (row) =>
    row.train &&
    !row.over && (
      <Button
        tone="quiet"
        aria-label={`${t(texts.endTheRun)}: ${t(fill(texts.trainNumbered, { train: row.train }))}`}
        onClick={() => onEnd(row)}
      >
        {t(texts.endTheRun)}
      </Button>
    ),
});
