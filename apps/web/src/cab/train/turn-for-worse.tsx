import { type ReactNode, useEffect, useState } from 'react';
import { useLocation } from 'wouter';
import { type Clearance, verdicts } from '#rulebook/trains/clearance-schema';
import { verdictLabels } from '#rulebook/trains/describe-clearance';
import { t } from '../../state/language.js';
import { LinkButton } from '../../ui/button.js';
import { Notice } from '../../ui/notice.js';
import { concerning } from '../device/records.js';
import { useCab } from '../standing/use-cab.js';
import { useTrain } from '../standing/use-train.js';
import texts from '../texts.json' with { type: 'json' };
import { boundsLines } from './train-panel.js';

const vibrationMs = [400, 150, 400, 150, 400];

const markOf = ({ occurrenceId, vehicle, rule, to, maxSpeedKmh }: Clearance['causes'][number]): string =>
  [occurrenceId, vehicle, rule.id, to, maxSpeedKmh].join();

/** Tells of a new limit or stop on whichever screen of the cab is open, until the driver has been to the home screen. */
export function TurnForWorse(): ReactNode {
  const { shift, queue } = useCab();
  const { clearance } = useTrain(shift?.id ?? '');
  const [path] = useLocation();
  const [before, setBefore] = useState(clearance);
  const [turn, setTurn] = useState<{ path: string }>();

  const [marks, known] = [clearance.causes.map(markOf), before.causes.map(markOf)];
  if (marks.join() !== known.join()) {
    // What the driver has just recorded is no news to them.
    const isNews = clearance.causes.some(
      (cause) =>
        cause.verdict !== 'unknown' &&
        !known.includes(markOf(cause)) &&
        !concerning(queue, cause.occurrenceId ?? '').some(({ type }) => type === 'entry'),
    );
    setBefore(clearance);
    if (verdicts.indexOf(clearance.verdict) > verdicts.indexOf(before.verdict)) setTurn(undefined);
    else if (isNews) setTurn({ path });
  } else if (turn && turn.path !== path && [turn.path, path].includes('/cab')) setTurn(undefined);
  useEffect(() => {
    if (!turn) return;
    navigator.vibrate?.(vibrationMs);
    if (turn.path === '/cab') scrollTo(0, 0);
  }, [turn]);

  const atHome = path === '/cab';
  return (
    <div className={turn && !atHome ? 'turn-for-worse' : 'visually-hidden'} aria-live="assertive" aria-atomic>
      {turn && (
        <Notice
          tone={clearance.verdict === 'stop' ? 'danger' : 'warning'}
          action={!atHome && <LinkButton href="/cab">{t(texts.show)}</LinkButton>}
        >
          {t(texts.newOnYourTrain)} <strong>{t(verdictLabels[clearance.verdict])}</strong>
          {['', ...boundsLines(clearance)].join(' · ')}
        </Notice>
      )}
    </div>
  );
}
