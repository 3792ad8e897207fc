import { type ReactNode, useRef, useState } from 'react';
import { Redirect, useLocation } from 'wouter';
import { z } from 'zod';
import { parseInput } from '#rulebook/input/parse';
import { optionalText, text } from '#rulebook/input/text';
import type { HandbackOutcome } from '#rulebook/trains/acts';
import { outcomeLabels } from '#rulebook/trains/describe-clearance';
import { trueTime } from '../../api/clock.js';
import { numberOf, unlessBlank } from '../../entry/typed-values.js';
import { t } from '../../state/language.js';
import { Checkbox } from '../../ui/choices.js';
import { TextArea, TextField } from '../../ui/fields.js';
import { Form, Submit } from '../../ui/form.js';
import { Notice } from '../../ui/notice.js';
import { Page } from '../../ui/page.js';
import { enqueue } from '../device/queue.js';
import { useCab } from '../standing/use-cab.js';
import { useTrain } from '../standing/use-train.js';
import { subjectText } from '../subject-text.js';
import texts from '../texts.json' with { type: 'json' };
import { useKeptTyping } from '../use-kept-typing.js';
import { useSettled } from '../use-settled.js';

const detailsSchema = z.object({
  place: text(500).optional(),
  odometerKm: z.number().min(0).max(99_999_999).optional(),
  note: optionalText().optional(),
});

/** The tap that says how it ended is the hand-back. */
export function HandBackScreen(): ReactNode {
  const { shift, working } = useCab();
  const { vehicles, causes } = useTrain(shift?.id ?? '').clearance;
  const [, navigate] = useLocation();
  const [typed, setTyped, forget] = useKeptTyping(`hand-back.${shift?.id}.${working?.vehicle}`, () => ({
    place: '',
    odometerKm: '',
    note: '',
  }));
  const bind = (
    name: keyof typeof typed,
  ): { name: string; value: string; onChange: (value: string) => void } => ({
    name,
    value: typed[name],
    onChange: (value) => setTyped({ ...typed, [name]: value }),
  });
  const [leavesAlarm, setLeavesAlarm] = useState(false);
  const hasAlarm = causes.some(({ binds }) => binds === 'alarm');
  const chosen = useRef<{ outcome: HandbackOutcome; numbers: string[] }>(undefined);
  const settled = useSettled();
  if (!shift || !working) return <Redirect to="/cab" replace />;

  async function submit(): Promise<void> {
    const { outcome, numbers } = chosen.current!;
    const { odometerKm, ...details } = parseInput(detailsSchema, {
      place: unlessBlank(typed.place),
      odometerKm: unlessBlank(typed.odometerKm) && numberOf(typed.odometerKm.replace(/\s/g, '')),
      note: unlessBlank(typed.note),
    });
    const act = { type: 'handback', shiftId: shift!.id, occurredAt: trueTime(), outcome } as const;
    for (const vehicle of numbers) {
      const isRead = numbers.length === 1 || vehicle === working!.vehicle;
      await enqueue({
        ...act,
        vehicle,
        details: { ...details, odometerKm: isRead ? odometerKm : undefined },
      });
    }
    forget();
    navigate('/cab', { replace: true });
  }
  const choice = (outcome: HandbackOutcome, numbers: string[], label: string): ReactNode => (
    <Submit
      key={label}
      large
      tone={undefined}
      disabled={!settled || (outcome === 'stabled' && hasAlarm && !leavesAlarm)}
      onClick={() => (chosen.current = { outcome, numbers })}
    >
      {label}
    </Submit>
  );
  return (
    <Page title={t(texts.handBack)} subtitle={subjectText(working)} back="/cab" narrow>
      <div className="card">
        <Form onSubmit={submit}>
          {/* A disabled first button keeps the Enter key from choosing an outcome. */}
          <button type="submit" disabled hidden />
          <details>
            <summary>{t(texts.placeOdometerNote)}</summary>
            <div className="stack">
              <TextField label={t(texts.place)} {...bind('place')} />
              <TextField label={t(texts.odometerKm)} inputMode="decimal" {...bind('odometerKm')} />
              <TextArea label={t(texts.note)} hint={t(texts.noteGoesInReport)} {...bind('note')} />
            </div>
          </details>
          {causes.some(({ to }) => to === 'next-station') && (
            <Notice tone="warning">{t(texts.handBackSpendsLeg)}</Notice>
          )}
          {choice('relieved', working.holds, t(outcomeLabels.relieved))}
          {choice('arrived', working.holds, t(outcomeLabels.arrived))}
          {hasAlarm && (
            <>
              <Notice tone="warning">{t(texts.stablingLeavesAlarm)}</Notice>
              <Checkbox
                label={t(texts.trafficControlKnows)}
                checked={leavesAlarm}
                onChange={setLeavesAlarm}
              />
            </>
          )}
          <fieldset className="field consist">
            <legend>{t(outcomeLabels.stabled)}</legend>

            {vehicles.map(({ number }) =>
              choice('stabled', [number], `${t(texts.stabled)}: ${subjectText({ vehicle: number })}`),
            )}
          </fieldset>
        </Form>
      </div>
    </Page>
  );
}
