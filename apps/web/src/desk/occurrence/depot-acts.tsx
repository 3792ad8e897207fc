import type { ReactNode } from 'react';
import { api, ask } from '../../api/client.js';
import { LimitsFields } from '../../entry/limits-fields.js';
import { limitsOf, typedLimitsOf } from '../../entry/typed-values.js';
import { t } from '../../shell/language.js';
import { TextArea, TextField } from '../../ui/fields.js';
import { chosenDate, useValues, wholeNumber } from '../use-values.js';
import { words } from '../words.js';
import { ActDialog, type ActProps } from './act-dialog.js';

const limitsStay = { hu: 'A korlátozások érvényben maradnak.', en: 'The limits stay in force.' };

export function Repair(props: ActProps): ReactNode {
  const [values, bind] = useValues({ work: '' });
  return (
    <ActDialog
      {...props}
      title={{ hu: 'Javítás rögzítése', en: 'Record the repair' }}
      submit={words.save}
      done={{ hu: 'A javítást rögzítettük.', en: 'The repair is recorded.' }}
      send={(request, expectedRevision) =>
        ask(api.POST('/occurrences/{id}/repair', { ...request, body: { ...values, expectedRevision } }))
      }
    >
      <TextArea
        {...bind('work')}
        label={t({ hu: 'Az elvégzett munka', en: 'Work done' })}
        hint={t({
          hu: 'A korlátozások az üzembe adásig érvényesek.',
          en: 'The limits last until the release.',
        })}
      />
    </ActDialog>
  );
}

export function Release(props: ActProps): ReactNode {
  const [{ note }, bind] = useValues({ note: '' });
  return (
    <ActDialog
      {...props}
      title={{ hu: 'Üzembe adás', en: 'Release' }}
      submit={{ hu: 'Üzembe adom', en: 'Release' }}
      done={{ hu: 'Az üzembe adást rögzítettük.', en: 'The release is recorded.' }}
      send={(request, expectedRevision) =>
        ask(
          api.POST('/occurrences/{id}/release', {
            ...request,
            body: { note: note || undefined, expectedRevision },
          }),
        )
      }
    >
      <p>
        {t({
          hu: 'Ezzel ennek a bejegyzésnek a korlátozásai megszűnnek. A jármű többi nyitott bejegyzése érvényben marad.',
          en: 'This ends the limits of this entry. The vehicle’s other open entries stay in force.',
        })}
      </p>
      <TextArea {...bind('note')} label={t(words.note)} />
    </ActDialog>
  );
}

export function Restore(props: ActProps): ReactNode {
  const [{ note }, bind] = useValues({ note: '' });
  return (
    <ActDialog
      {...props}
      title={{ hu: 'A berendezés visszakapcsolása', en: 'Restore the equipment' }}
      submit={words.save}
      done={{ hu: 'A visszakapcsolást rögzítettük.', en: 'The restoration is recorded.' }}
      send={(request, expectedRevision) =>
        ask(
          api.POST('/occurrences/{id}/restoration', {
            ...request,
            body: { note: note || undefined, expectedRevision },
          }),
        )
      }
    >
      <TextArea {...bind('note')} label={t(words.note)} />
    </ActDialog>
  );
}

export function Defer(props: ActProps): ReactNode {
  const [{ until, reason }, bind] = useValues({ until: '', reason: '' });
  return (
    <ActDialog
      {...props}
      title={{ hu: 'A javítás halasztása', en: 'Defer the repair' }}
      submit={words.save}
      done={{ hu: 'A halasztást rögzítettük.', en: 'The deferral is recorded.' }}
      send={(request, expectedRevision) => {
        const body = { until: chosenDate('until', until), reason, expectedRevision };
        return ask(api.POST('/occurrences/{id}/deferral', { ...request, body }));
      }}
    >
      <TextField
        {...bind('until')}
        type="date"
        label={t({ hu: 'Határidő', en: 'Until' })}
        hint={t(limitsStay)}
      />
      <TextArea {...bind('reason')} label={t(words.reason)} />
    </ActDialog>
  );
}

export function Tighten(props: ActProps): ReactNode {
  const [{ limits, reason }, bind] = useValues({ limits: typedLimitsOf(), reason: '' });
  return (
    <ActDialog
      {...props}
      title={{ hu: 'A korlátozások szigorítása', en: 'Tighten the limits' }}
      submit={words.save}
      done={{ hu: 'A szigorítást rögzítettük.', en: 'The limits are tightened.' }}
      send={(request, expectedRevision) => {
        const body = { limits: limitsOf(limits) ?? {}, reason, expectedRevision };
        return ask(api.POST('/occurrences/{id}/limits', { ...request, body }));
      }}
    >
      <p>
        {t({
          hu: 'Csak azt adja meg, amit szigorít. A meglévő korlátozások megmaradnak.',
          en: 'Give only what you tighten. The limits in force stay.',
        })}
      </p>
      <LimitsFields {...bind('limits')} />
      <TextArea {...bind('reason')} label={t(words.reason)} />
    </ActDialog>
  );
}

export function PermitMove(props: ActProps): ReactNode {
  const [values, bind] = useValues({ to: '', maxSpeedKmh: '', until: '', reason: '' });
  return (
    <ActDialog
      {...props}
      title={{ hu: 'Egyszeri menetengedély', en: 'Permit one move' }}
      submit={words.save}
      done={{ hu: 'A menetengedélyt rögzítettük.', en: 'The move is permitted.' }}
      send={(request, expectedRevision) => {
        const maxSpeedKmh = wholeNumber('maxSpeedKmh', values.maxSpeedKmh);
        const body = { ...values, maxSpeedKmh, until: chosenDate('until', values.until), expectedRevision };
        return ask(api.POST('/occurrences/{id}/move-permit', { ...request, body }));
      }}
    >
      <TextField {...bind('to')} label={t({ hu: 'Úti cél', en: 'Destination' })} hint={t(limitsStay)} />
      <div className="columns" style={{ '--column': '14rem' }}>
        <TextField
          {...bind('maxSpeedKmh')}
          inputMode="numeric"
          label={t({ hu: 'Legnagyobb sebesség (km/h)', en: 'Top speed (km/h)' })}
        />
        <TextField
          {...bind('until')}
          type="datetime-local"
          label={t({ hu: 'Érvényes eddig (budapesti idő)', en: 'Valid until (Budapest time)' })}
        />
      </div>
      <TextArea {...bind('reason')} label={t(words.reason)} />
    </ActDialog>
  );
}

/** The correction form sends only changes, and this assessment changes nothing. */
export function AssessAsItStands(props: ActProps): ReactNode {
  const [values, bind] = useValues({ reason: '' });
  return (
    <ActDialog
      {...props}
      title={{ hu: 'Értékelés korlátozás nélkül', en: 'Assess as limiting nothing' }}
      submit={words.save}
      done={{ hu: 'Az értékelést rögzítettük.', en: 'The assessment is recorded.' }}
      send={(request, expectedRevision) =>
        ask(
          api.POST('/occurrences/{id}/corrections', {
            ...request,
            body: { ...values, facts: {}, expectedRevision },
          }),
        )
      }
    >
      <p>
        {t({
          hu: 'A hiba javításra vár tovább, de a járművet nem korlátozza.',
          en: 'The defect still awaits its repair, but does not limit the vehicle.',
        })}
      </p>
      <TextArea {...bind('reason')} label={t(words.reason)} />
    </ActDialog>
  );
}
