import { ChevronLeft, ChevronRight } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { useGet } from '../api/use-get.js';
import { setFilters, useFilters } from '../desk/filters.js';
import { Standing } from '../desk/vehicle/standing.js';
import { t } from '../state/language.js';
import { FitnessBadge } from '../ui/badges.js';
import { Button } from '../ui/button.js';
import { Choice, optionsOf } from '../ui/choices.js';
import { Field, TextField } from '../ui/fields.js';
import { limitLines } from '../ui/limits-panel.js';
import { Notice } from '../ui/notice.js';
import { Card } from '../ui/page.js';
import { Failed, Loading } from '../ui/states.js';
import { localInput, timeText } from '../ui/time.js';
import { type Line, Lines } from './lines.js';
import texts from './texts.json' with { type: 'json' };

/** A vehicle's status at any moment. The switch keeps the moment, so the two views can be compared. */
export function Replay({ number, lines }: { number: string; lines: Line[] }): ReactNode {
  const stops = [...new Set(lines.flatMap(({ occurredAt, recordedAt }) => [occurredAt, recordedAt]))].sort();
  const { at: asked = stops.at(-1)!, view: chosen } = useFilters('at', 'view');
  const view = chosen === 'known' ? 'known' : 'was';
  const other = view === 'was' ? 'known' : 'was';
  const kept = { keepPreviousData: true };
  const statuses = {
    was: useGet('/vehicles/{number}', { path: { number }, query: { at: asked } }, kept),
    known: useGet('/vehicles/{number}', { path: { number }, query: { knownAt: asked } }, kept),
  };
  const { data: status, error, mutate } = statuses[view];
  const { data: otherwise } = statuses[other];
  // A time typed by hand is Budapest time, which the answer gives back in UTC.
  const at =
    /^\d{4}-[\d-]+T[\d:]+\.\d{3}Z$/.test(asked) && Date.parse(asked)
      ? asked
      : (status?.asOf ?? stops.at(-1)!);
  const differs =
    otherwise?.asOf === status?.asOf && JSON.stringify(otherwise?.limits) !== JSON.stringify(status?.limits);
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
                  {t(texts.views[other])}: <FitnessBadge fitness={otherwise.limits.fitness} />{' '}
                  {limitLines(otherwise.limits).join(' · ')}
                </Notice>
              )}
              <Standing vehicle={status} />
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
            onChange={({ target }) => setDragged(stops[target.valueAsNumber])}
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
