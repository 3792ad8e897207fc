import { type ReactNode, useState } from 'react';
import { fill } from '#rulebook/wording';
import type { Schema } from '../api/client.js';
import { OccurrenceLink } from '../desk/links.js';
import { t } from '../state/language.js';
import { Badge, FitnessBadge } from '../ui/badges.js';
import { Button } from '../ui/button.js';
import { Time, timeText } from '../ui/time.js';
import texts from './texts.json' with { type: 'json' };

export type Line = Schema['TimelineLine'];
export type Clock = 'occurredAt' | 'recordedAt';

interface Props {
  /** In the order of the log, newest first. */
  lines: Line[];
  by: Clock;
  /** The moment that is replayed. */
  at?: string;
  onPick?: (at: string) => void;
}

export function Lines({ lines, by, at, onPick }: Props): ReactNode {
  const ordered = [...lines].sort((a, b) => b[by].localeCompare(a[by]));
  const current = at && ordered.find((line) => line[by] <= at);
  const notYet = by === 'recordedAt' ? texts.notYetKnown : texts.later;
  return (
    <ol className="lines" aria-label={t(texts.eventsNewestFirst)}>
      {ordered.map((line) => {
        const ahead = at !== undefined && line[by] > at;
        return (
          <li
            key={line.id}
            aria-current={line === current ? 'time' : undefined}
            className={ahead ? 'ahead' : undefined}
          >
            <div className="row">
              {onPick ? (
                <Button tone="quiet" title={t(texts.showStatusThen)} onClick={() => onPick(line[by])}>
                  <Time at={line[by]} />
                </Button>
              ) : (
                <strong>
                  <Time at={line[by]} />
                </strong>
              )}
              {line.occurrenceId && <OccurrenceLink id={line.occurrenceId}>{line.reference}</OccurrenceLink>}
              {ahead && <Badge>{t(notYet)}</Badge>}
            </div>
            <EventDetails line={line} />
          </li>
        );
      })}
    </ol>
  );
}

function EventDetails({ line }: { line: Line }): ReactNode {
  const { sentence, details, changes, occurredAt, recordedAt, statusBefore, statusAfter, event } = line;
  const [raw, setRaw] = useState(false);
  const [happened, recorded] = [timeText(occurredAt), timeText(recordedAt)];
  return (
    <>
      <p className="typed">{sentence}</p>
      {details.map(({ label, value }, index) => (
        <p key={index} className="muted typed">
          {label}: {value}
        </p>
      ))}
      {changes.map(({ label, before, after }, index) => (
        <p key={index} className="muted typed">
          {label}: <del>{before}</del> → <ins>{after}</ins>
        </p>
      ))}
      {happened !== recorded && (
        <p className="muted">{t(fill(texts.happenedAndRecorded, { happened, recorded }))}</p>
      )}
      {statusBefore && statusAfter && statusBefore.fitness !== statusAfter.fitness && (
        <p className="row">
          <FitnessBadge fitness={statusBefore.fitness} /> → <FitnessBadge fitness={statusAfter.fitness} />
        </p>
      )}
      <details onToggle={({ currentTarget }) => setRaw(currentTarget.open)}>
        <summary>{t(texts.rawEvent)}</summary>
        {raw && <pre className="typed">{JSON.stringify(event, null, 2)}</pre>}
      </details>
    </>
  );
}
