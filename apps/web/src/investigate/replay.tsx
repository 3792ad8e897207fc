import { ChevronLeft, ChevronRight } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import { useGet } from '../api/use-get.js';
import { optionsOf, setFilters, useFilters } from '../desk/filters.js';
import { Standing } from '../desk/vehicle/standing.js';
import { t } from '../shell/language.js';
import { FitnessBadge } from '../ui/badges.js';
import { Button } from '../ui/button.js';
import { Choice } from '../ui/choices.js';
import { Field, TextField } from '../ui/fields.js';
import { limitLines } from '../ui/limits-panel.js';
import { Notice } from '../ui/notice.js';
import { Card } from '../ui/page.js';
import { Failed, Loading } from '../ui/states.js';
import { localInput, timeText } from '../ui/time.js';
import { Lines, type Line } from './lines.js';

const views = {
  was: { hu: 'Ahogy volt', en: 'As it was' },
  known: { hu: 'Ahogy akkor tudták', en: 'As it was known' },
};
const hints = {
  was: {
    hu: 'A mai ismeretek szerint, az utólagos bejegyzésekkel és helyesbítésekkel együtt.',
    en: 'By all that is known today, late entries and corrections included.',
  },
  known: { hu: 'Csak abból, amit addig rögzítettek.', en: 'Only by what had been recorded by then.' },
};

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
          label={t({ hu: 'Nézet', en: 'View' })}
          hint={t(hints[view])}
          options={optionsOf(views)}
          value={view}
          onChange={(next) => setFilters({ view: next })}
        />
        <Slider stops={stops} at={at} onPick={pick} />
        <ExactMoment at={at} onPick={pick} />
        <div
          className="stack"
          role="region"
          aria-label={t({ hu: 'Az akkori állapot', en: 'The status then' })}
        >
          {error ? (
            <Failed error={error} retry={mutate} />
          ) : status ? (
            <>
              <h2>
                {t(views[view])}: {timeText(status.asOf)}
              </h2>
              {differs && otherwise && (
                <Notice tone="warning">
                  {t(views[other])}: <FitnessBadge fitness={otherwise.limits.fitness} />{' '}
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
  const [earlier, later] = [
    stops.filter((stop) => stop < moment).at(-1),
    stops.find((stop) => stop > moment),
  ];
  return (
    <Field name="at" label={t({ hu: 'Visszajátszás', en: 'Replay' })}>
      {(wiring) => (
        <div className="slider">
          <Button
            aria-label={t({ hu: 'Előző', en: 'Earlier' })}
            aria-disabled={!earlier}
            onClick={() => setDragged(earlier)}
          >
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
          <Button
            aria-label={t({ hu: 'Következő', en: 'Later' })}
            aria-disabled={!later}
            onClick={() => setDragged(later)}
          >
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
      label={t({ hu: 'Időpont (budapesti idő)', en: 'Moment (Budapest time)' })}
      value={typed ?? localInput(at)}
      onChange={setTyped}
      onBlur={apply}
      onKeyDown={({ key }) => key === 'Enter' && apply()}
    />
  );
}
