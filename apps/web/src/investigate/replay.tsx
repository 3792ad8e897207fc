import { ChevronLeft, ChevronRight } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import type { Query } from '../api/use-get.js';
import { setFilters, useFilters } from '../desk/filters.js';
import { t } from '../state/language.js';
import { Button } from '../ui/button.js';
import { Choice, optionsOf } from '../ui/choices.js';
import { Field, TextField } from '../ui/fields.js';
import { Notice } from '../ui/notice.js';
import { Card } from '../ui/page.js';
import { type Draw, Failed, Loading } from '../ui/states.js';
import { localInput, timeText } from '../ui/time.js';
import { type Line, Lines } from './lines.js';
import texts from './texts.json' with { type: 'json' };

export const kept = { keepPreviousData: true };

const stopsOf = (lines: Line[]): string[] =>
  [...new Set(lines.flatMap(({ occurredAt, recordedAt }) => [occurredAt, recordedAt]))].sort();

/** The moment in the address, or else the last at which anything happened. */
export function useAskedMoment(lines: Line[]): string {
  return useFilters('at').at ?? stopsOf(lines).at(-1)!;
}

interface Props<Status> {
  lines: Line[];
  /** Both views of the asked moment. */
  statuses: Record<'was' | 'known', Query<Status>>;
  /** Where the views differ in this, the other one shows `inBrief`. */
  compared: (status: Status) => unknown;
  inBrief: Draw<Status>;
  children: Draw<Status>;
}

/** A status at any moment. The switch keeps the moment, so the two views can be compared. */
export function Replay<Status extends { asOf: string }>(props: Props<Status>): ReactNode {
  const { lines, statuses, compared, inBrief, children } = props;
  const stops = stopsOf(lines);
  const asked = useAskedMoment(lines);
  const view = useFilters('view').view === 'known' ? 'known' : 'was';
  const other = view === 'was' ? 'known' : 'was';
  const { data: status, error, mutate } = statuses[view];
  const { data: otherwise } = statuses[other];
  // A time typed by hand is Budapest time, which the answer gives back in UTC.
  const at =
    /^\d{4}-[\d-]+T[\d:]+\.\d{3}Z$/.test(asked) && Date.parse(asked)
      ? asked
      : (status?.asOf ?? stops.at(-1)!);
  const differs =
    status &&
    otherwise?.asOf === status.asOf &&
    JSON.stringify(compared(otherwise)) !== JSON.stringify(compared(status));
  const pick = (moment: string): void => setFilters({ at: moment });

  return (
    <div className="replay">
      <Card>
        <Choice
          name="view"
          label={t(texts.view)}
          hint={t(texts.hints[view])}
          options={optionsOf(texts.views)}
          value={view}
          onChange={(next) => setFilters({ view: next })}
        />
        <Slider stops={stops} at={at} onPick={pick} />
        <ExactMoment at={at} onPick={pick} />
        <div className="stack" role="region" aria-label={t(texts.theStatusThen)}>
          {error ? (
            <Failed error={error} retry={mutate} />
          ) : status ? (
            <>
              <h2>
                {t(texts.views[view])}: {timeText(status.asOf)}
              </h2>
              {differs && otherwise && (
                <Notice tone="warning">
                  {t(texts.views[other])}: {inBrief(otherwise)}
                </Notice>
              )}
              {children(status)}
            </>
          ) : (
            <Loading />
          )}
        </div>
      </Card>
      <Card>
        <Lines lines={lines} by={view === 'known' ? 'recordedAt' : 'occurredAt'} at={at} onPick={pick} />
      </Card>
    </div>
  );
}

interface Picker {
  at: string;
  onPick: (at: string) => void;
}

const settleMs = 100;

/** It stops wherever something happened or was recorded. */
function Slider({ stops, at, onPick }: Picker & { stops: string[] }): ReactNode {
  const [dragged, setDragged] = useState<string>();
  useEffect(() => {
    if (dragged === undefined) return;
    const timer = setTimeout(() => {
      onPick(dragged);
      setDragged(undefined);
    }, settleMs);
    return () => clearTimeout(timer);
  }, [dragged, onPick]);
  const moment = dragged ?? at;
  const earlier = stops.filter((stop) => stop < moment).at(-1);
  const later = stops.find((stop) => stop > moment);
  return (
    <Field name="at" label={t(texts.replay)}>
      {(wiring) => (
        <div className="slider">
          <Button aria-label={t(texts.earlier)} aria-disabled={!earlier} onClick={() => setDragged(earlier)}>
            <ChevronLeft />
          </Button>
          <input
            type="range"
            {...wiring}
            max={stops.length - 1}
            value={Math.max(0, stops.filter((stop) => stop <= moment).length - 1)}
            aria-valuetext={timeText(moment)}
            onChange={({ currentTarget }) => setDragged(stops[currentTarget.valueAsNumber])}
          />
          <Button aria-label={t(texts.stepLater)} aria-disabled={!later} onClick={() => setDragged(later)}>
            <ChevronRight />
          </Button>
        </div>
      )}
    </Field>
  );
}

function ExactMoment({ at, onPick }: Picker): ReactNode {
  const [typed, setTyped] = useState<string>();
  function apply(): void {
    if (typed) onPick(typed);
    setTyped(undefined);
  }
  return (
    <TextField
      name="moment"
      type="datetime-local"
      label={t(texts.momentBudapestTime)}
      value={typed ?? localInput(at)}
      onChange={setTyped}
      onBlur={apply}
      onKeyDown={({ key }) => key === 'Enter' && apply()}
    />
  );
}
