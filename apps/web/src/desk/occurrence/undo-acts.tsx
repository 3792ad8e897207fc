import { type ReactNode, useState } from 'react';
import { limitsInWords } from '#rulebook/describe';
import { describePermit } from '#rulebook/history';
import { fill } from '#rulebook/wording';
import { t } from '../../state/language.js';
import { Choice } from '../../ui/choices.js';
import { TextArea, useValues } from '../../ui/fields.js';
import { Notice } from '../../ui/notice.js';
import { posting } from '../command-dialog.js';
import texts from '../texts.json' with { type: 'json' };
import { words } from '../words.js';
import { ActDialog, type ActProps } from './act-dialog.js';
import type { Obligation, Occurrence } from './occurrence.js';

export function Reopen(props: ActProps): ReactNode {
  const [values, bind] = useValues({ reason: '' });
  const { release, repair, restoration } = props.subject.data;
  const send = posting('/occurrences/{id}/reopening', () => values);
  return (
    <ActDialog {...props} {...texts.reopening} send={send}>
      <p>
        {t((release ?? repair ?? restoration) ? texts.reopeningUndoesRepair : texts.reopeningEndsDeferral)}
      </p>
      <TextArea {...bind('reason')} label={t(words.reason)} />
    </ActDialog>
  );
}

/** What goes with the tick or the waiver. */
function alsoUndone({ code, due }: Obligation, { release, detachment }: Occurrence): string[] {
  const also = texts.alsoUndone;
  const undone = [
    code === 'record-findings' && also.readyReport,
    code === 'repair' && also.repair,
    code === 'restore-equipment' && also.restoration,
    (code === 'record-findings' || code === 'ready-report') && detachment && also.detachment,
    (due === 'before-release' || code === 'record-findings') && release && also.release,
  ];
  return undone.flatMap((one) => (one ? t(one) : []));
}

export function ReopenObligation(props: ActProps): ReactNode {
  const { label } = props.obligation!;
  const [values, bind] = useValues({ reason: '' });
  const send = posting('/occurrences/{id}/obligations/{code}/reopening', () => values);
  const [title, done] = [fill(texts.reopenLabel, { label }), fill(texts.owedAgain, { label })];
  const also = alsoUndone(props.obligation!, props.subject.data);
  return (
    <ActDialog {...props} title={title} submit={texts.reopening.submit} done={done} send={send}>
      <p>{t(texts.obligationOwedAgain)}</p>
      {also.length > 0 && <Notice tone="warning">{also.join(' ')}</Notice>}
      <TextArea {...bind('reason')} label={t(words.reason)} />
    </ActDialog>
  );
}

export function RevokePermit(props: ActProps): ReactNode {
  const [values, bind] = useValues({ reason: '' });
  const send = posting('/occurrences/{id}/move-permit/revocation', () => values);
  return (
    <ActDialog {...props} danger {...texts.revoking} send={send}>
      <p className="typed">{t(describePermit(props.subject.data.movePermit!))}</p>
      <TextArea {...bind('reason')} label={t(words.reason)} hint={t(texts.tellDriverByRadio)} />
    </ActDialog>
  );
}

export function TakeBackLimit(props: ActProps): ReactNode {
  const [{ depotLimits }] = useState(props.subject.data);
  const [values, bind] = useValues({ at: depotLimits.at(-1)!.at, reason: '' });
  const send = posting('/occurrences/{id}/limits/withdrawal', () => values);
  const options = depotLimits.map(({ at, rule, reason }) => ({
    value: at,
    label: `${t(limitsInWords(rule.limits ?? {}))} · ${reason}`,
  }));
  return (
    <ActDialog {...props} {...texts.takingBackLimit} send={send}>
      <Choice {...bind('at')} label={t(texts.whichLimit)} hint={t(texts.otherLimitsStay)} options={options} />
      <TextArea {...bind('reason')} label={t(words.reason)} />
    </ActDialog>
  );
}

export function Reassess(props: ActProps): ReactNode {
  const [values, bind] = useValues({ reason: '' });
  const send = posting('/occurrences/{id}/reassessment', () => values);
  return (
    <ActDialog {...props} {...texts.reassessing} send={send}>
      <p>{t(texts.assessedUnderToday)}</p>
      <TextArea {...bind('reason')} label={t(words.reason)} />
    </ActDialog>
  );
}
