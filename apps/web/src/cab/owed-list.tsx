import { Check, ChevronRight, FilePen } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Link } from 'wouter';
import { dueLabels, obligationLabels } from '#rulebook/vocabulary/labels';
import { fill } from '#rulebook/wording';
import { trueTime } from '../api/clock.js';
import { t } from '../state/language.js';
import { Badge } from '../ui/badges.js';
import { ActionButton } from '../ui/button.js';
import { Dialog } from '../ui/dialog.js';
import { durationText, useNow } from '../ui/time.js';
import { enqueue } from './device/queue.js';
import { byUrgency, type Entry, type Owed } from './standing/own-work.js';
import { subjectText } from './subject-text.js';
import texts from './texts.json' with { type: 'json' };
import { UndoTick } from './undo-tick.js';
import { useSettled } from './use-settled.js';

const keyOf = ({ occurrenceId, code }: Owed): string => `${occurrenceId} ${code}`;

interface Props {
  owed: Owed[];
  /** To say what each is owed on. */
  entries?: (Pick<Entry, 'id' | 'title' | 'vehicle'> & { train?: string | null })[];
  /** The train duties among them that are not of the driver's present train. Ticking one asks first. */
  elsewhere?: Owed[];
  /** A report then leads back to the sign-off. */
  signingOff?: boolean;
}

/** What is ticked stays in its place, so that no row slides under a finger. */
export function OwedList({ owed, entries, elsewhere = [], signingOff }: Props): ReactNode {
  const [ticked, setTicked] = useState<(Owed & { place: number })[]>([]);
  const [asking, setAsking] = useState<{ one: Owed; place: number; words: ReactNode }>();
  const settled = useSettled();

  const done = ticked.filter((one) => !owed.some((open) => keyOf(open) === keyOf(one)));
  const lastTicked = done.at(-1);
  const rows = owed.toSorted(byUrgency);
  for (const one of done.sort((a, b) => a.place - b.place)) rows.splice(one.place, 0, one);
  rows.sort(byUrgency);
  if (rows.length === 0) return <p className="muted">{t(texts.youOweNothing)}</p>;

  async function tick(one: Owed, place: number): Promise<void> {
    const { occurrenceId, code } = one;
    setAsking(undefined);
    setTicked((before) => [...before.filter((other) => keyOf(other) !== keyOf(one)), { ...one, place }]);
    await enqueue(
      code === 'restore-equipment'
        ? { type: 'restoration', occurrenceId }
        : { type: 'completion', occurrenceId, code, occurredAt: trueTime() },
    );
  }
  return (
    <>
      <ul className="owed">
        {rows.map((one, place) => {
          const isDone = !owed.includes(one);
          const entry = entries?.find(({ id }) => id === one.occurrenceId);
          const words = (
            <span className="owed-words">
              <strong>{t(obligationLabels[one.code] ?? one.code)}</strong>
              <span className="row">
                {isDone ? <Badge tone="success">{t(texts.done)}</Badge> : <Due {...one} />}
                {elsewhere.includes(one) && <Badge tone="neutral">{t(texts.notYourTrainNow)}</Badge>}
              </span>
              <span className="clause">
                {[entry && t(entry.title), entry && subjectText(entry), one.clause]
                  .filter(Boolean)
                  .join(' · ')}
              </span>
            </span>
          );
          return (
            <li key={keyOf(one)}>
              {one.code === 'written-report' ? (
                <Link
                  className="button"
                  href={`/cab/entries/${one.occurrenceId}/report${signingOff ? '?signing-off' : ''}`}
                >
                  <FilePen className="owed-mark" /> {words} <ChevronRight />
                </Link>
              ) : (
                <ActionButton
                  role="checkbox"
                  aria-checked={isDone}
                  aria-disabled={isDone || !settled}
                  action={async () =>
                    settled &&
                    !isDone &&
                    (elsewhere.includes(one) ? setAsking({ one, place, words }) : tick(one, place))
                  }
                >
                  <span className="owed-mark box">{isDone && <Check />}</span> {words}
                </ActionButton>
              )}
            </li>
          );
        })}{' '}
      </ul>
      {/* Below the list, so that it moves no row. */}
      {lastTicked && <UndoTick {...lastTicked} />}
      {asking && (
        <Dialog title={t(texts.notYourTrainNow)} onClose={() => setAsking(undefined)}>
          <p>{asking.words}</p>
          <p>{t(texts.tickFreesThatTrain)}</p>
          <ActionButton tone="danger" action={() => tick(asking.one, asking.place)}>
            {t(texts.itHasBeenDone)}
          </ActionButton>
        </Dialog>
      )}
    </>
  );
}

function Due({ due, dueAt }: Owed): ReactNode {
  const now = useNow(1000);
  if (dueAt === null)
    return <Badge tone={due === 'before-moving' ? 'warning' : 'neutral'}>{t(dueLabels[due] ?? due)}</Badge>;
  const left = Date.parse(dueAt) - now;
  if (left <= 0) return <Badge tone="danger">{t(texts.overdueBy) + durationText(left)}</Badge>;
  const seconds = Math.floor(left / 1000);
  const time =
    seconds < 3600
      ? `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, '0')}`
      : durationText(left);
  return (
    <Badge tone={due === 'sign-off' ? 'neutral' : 'warning'}>
      {t(dueLabels[due] ?? due)} · {t(fill(texts.timeLeft, { time }))}
    </Badge>
  );
}
