import type { ReactNode } from 'react';
import { LimitsFields } from '../../entry/limits-fields.js';
import { limitsOf, typedLimitsOf } from '../../entry/typed-values.js';
import { t } from '../../state/language.js';
import { TextArea, TextField, useValues } from '../../ui/fields.js';
import { posting } from '../command-dialog.js';
import { FarAhead } from '../far-ahead.js';
import { chosenDate } from '../form-values.js';
import texts from '../texts.json' with { type: 'json' };
import { words } from '../words.js';
import { ActDialog, type ActProps } from './act-dialog.js';

export function Repair(props: ActProps): ReactNode {
  const [values, bind] = useValues({ work: '' });
  const send = posting('/occurrences/{id}/repair', () => values);
  return (
    <ActDialog {...props} title={texts.recordTheRepair} done={texts.repairRecorded} send={send}>
      <TextArea {...bind('work')} label={t(texts.workDone)} hint={t(texts.limitsLastUntilRelease)} />
    </ActDialog>
  );
}

export function Release(props: ActProps): ReactNode {
  const [{ note }, bind] = useValues({ note: '' });
  const send = posting('/occurrences/{id}/release', () => ({ note: note || undefined }));
  return (
    <ActDialog {...props} {...texts.releasing} send={send}>
      <p>{t(texts.thisEndsLimitsThis)}</p>
      <TextArea {...bind('note')} label={t(words.note)} />
    </ActDialog>
  );
}

export function Restore(props: ActProps): ReactNode {
  const [{ note }, bind] = useValues({ note: '' });
  const send = posting('/occurrences/{id}/restoration', () => ({ note: note || undefined }));
  return (
    <ActDialog {...props} title={texts.restoreTheEquipment} done={texts.restorationRecorded} send={send}>
      <TextArea {...bind('note')} label={t(words.note)} />
    </ActDialog>
  );
}

export function Defer(props: ActProps): ReactNode {
  const [{ until, reason }, bind] = useValues({ until: '', reason: '' });
  const send = posting('/occurrences/{id}/deferral', () => ({ until: chosenDate('until', until), reason }));
  return (
    <ActDialog {...props} title={texts.deferTheRepair} done={texts.deferralRecorded} send={send}>
      <TextField {...bind('until')} type="date" label={t(texts.until)} hint={t(texts.limitsStayInForce)} />
      <FarAhead typed={until} />
      <TextArea {...bind('reason')} label={t(words.reason)} />
    </ActDialog>
  );
}

export function Tighten(props: ActProps): ReactNode {
  const [{ limits, reason }, bind] = useValues({ limits: typedLimitsOf(), reason: '' });
  const send = posting('/occurrences/{id}/limits', () => ({ limits: limitsOf(limits) ?? {}, reason }));
  return (
    <ActDialog {...props} title={texts.tighteningTitle} done={texts.limitsTightened} send={send}>
      <p>{t(texts.giveOnlyWhatYou)}</p>
      <LimitsFields {...bind('limits')} />
      <TextArea {...bind('reason')} label={t(words.reason)} />
    </ActDialog>
  );
}

/** The correction form sends only changes, and this assessment changes nothing. */
export function AssessAsItStands(props: ActProps): ReactNode {
  const [values, bind] = useValues({ reason: '' });
  const send = posting('/occurrences/{id}/corrections', () => ({ ...values, facts: {} }));
  return (
    <ActDialog {...props} title={texts.assessLimitingNothing} done={texts.assessmentRecorded} send={send}>
      <p>{t(texts.defectStillAwaitsRepair)}</p>
      <TextArea {...bind('reason')} label={t(words.reason)} />
    </ActDialog>
  );
}
