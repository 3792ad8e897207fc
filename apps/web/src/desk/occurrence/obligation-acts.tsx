import type { ReactNode } from 'react';
import { reachLabels } from '#rulebook/labels';
import type { Reach } from '#rulebook/limits';
import { reportForm } from '#rulebook/written-report';
import { api, ask } from '../../api/client.js';
import { t } from '../../shell/language.js';
import { Choice } from '../../ui/choices.js';
import { Select, TextArea, TextField } from '../../ui/fields.js';
import { optionsOf } from '../filters.js';
import { useValues, wholeNumber } from '../use-values.js';
import { words } from '../words.js';
import { ActDialog, type ActProps, type Request } from './act-dialog.js';
import type { Obligation } from './occurrence.js';

const completion = '/occurrences/{id}/obligations/{code}/completion';

function on<Code extends Obligation['code']>(
  code: Code,
  { params, headers }: Request,
): Request & { params: { path: { code: Code } } } {
  return { headers, params: { path: { ...params.path, code } } };
}

export function Complete(props: ActProps): ReactNode {
  const { code, label } = props.obligation!;
  const [{ note, notified, occurredAt }, bind] = useValues({ note: '', notified: '', occurredAt: '' });
  const given = {
    note: note || undefined,
    notified: notified || undefined,
    occurredAt: occurredAt || undefined,
  };
  return (
    <ActDialog
      {...props}
      title={label}
      submit={{ hu: 'Teljesítve', en: 'Mark as done' }}
      done={{ hu: `Teljesítve: ${label}`, en: `Done: ${label}` }}
      send={(request, expectedRevision) =>
        ask(api.POST(completion, { ...on(code, request), body: { ...given, expectedRevision } }))
      }
    >
      {/^(notify|inform|request|ready)-/.test(code) && (
        <TextField
          {...bind('notified')}
          label={t({ hu: 'Kivel beszélt (nem kötelező)', en: 'Who you spoke to (optional)' })}
        />
      )}
      <TextArea {...bind('note')} label={t(words.note)} />
      <TextField
        {...bind('occurredAt')}
        type="datetime-local"
        label={t({ hu: 'Mikor (budapesti idő)', en: 'When (Budapest time)' })}
        hint={t({ hu: 'Üresen hagyva: most.', en: 'Leave empty for now.' })}
      />
    </ActDialog>
  );
}

export function Waive(props: ActProps): ReactNode {
  const { code, label } = props.obligation!;
  const [values, bind] = useValues({ reason: '' });
  return (
    <ActDialog
      {...props}
      title={{ hu: `Elengedés: ${label}`, en: `Waive: ${label}` }}
      submit={{ hu: 'Elengedem', en: 'Waive' }}
      done={{ hu: `Elengedve: ${label}`, en: `Waived: ${label}` }}
      send={(request, expectedRevision) => {
        const body = { ...values, expectedRevision };
        return ask(api.POST('/occurrences/{id}/obligations/{code}/waiver', { ...on(code, request), body }));
      }}
    >
      <TextArea {...bind('reason')} label={t(words.reason)} />
    </ActDialog>
  );
}

export const fitToRunLabels = {
  true: { hu: 'Futóképes', en: 'Fit to run' },
  false: { hu: 'Nem futóképes', en: 'Not fit to run' },
};

/** HB 6.3 */
export function RecordFindings(props: ActProps): ReactNode {
  const [values, bind] = useValues({
    note: '',
    fitToRun: undefined as 'true' | 'false' | undefined,
    'trainLimits.maxSpeedKmh': '',
    'trainLimits.trainTo': 'anywhere',
  });
  function send(request: Request, expectedRevision: number): Promise<unknown> {
    const speed = values['trainLimits.maxSpeedKmh'].trim();
    const trainLimits = {
      maxSpeedKmh: speed ? wholeNumber('trainLimits.maxSpeedKmh', speed) : null,
      trainTo: values['trainLimits.trainTo'] as Reach,
    };
    const fitToRun = values.fitToRun && values.fitToRun === 'true';
    const body = { note: values.note, fitToRun, trainLimits, expectedRevision };
    return ask(api.POST(completion, { ...on('record-findings', request), body }));
  }
  return (
    <ActDialog
      {...props}
      title={{ hu: 'A vizsgálat eredménye', en: 'Findings of the inspection' }}
      submit={words.save}
      done={{ hu: 'A vizsgálat eredményét rögzítettük.', en: 'The findings are recorded.' }}
      send={send}
    >
      <TextArea
        {...bind('note')}
        label={t({ hu: 'Megállapítások és intézkedések', en: 'What was found and done' })}
      />
      <Choice
        {...bind('fitToRun')}
        label={t({ hu: 'A riasztást okozó jármű', en: 'The vehicle that caused the alarm' })}
        options={optionsOf(fitToRunLabels)}
      />
      <div className="columns" style={{ '--column': '14rem' }}>
        <TextField
          {...bind('trainLimits.maxSpeedKmh')}
          inputMode="numeric"
          label={t({ hu: 'A vonat sebessége (km/h)', en: 'The train’s top speed (km/h)' })}
          hint={t({ hu: 'Csak ha korlátozni kell.', en: 'Only if it must be limited.' })}
        />
        <Select
          {...bind('trainLimits.trainTo')}
          label={t({ hu: 'Meddig mehet a vonat', en: 'How far the train may go' })}
          options={optionsOf(reachLabels)}
        />
      </div>
    </ActDialog>
  );
}

export function FileReport(props: ActProps): ReactNode {
  const { data } = props.subject;
  const form = reportForm({ ...data, location: data.location ?? undefined });
  const [values, bind] = useValues(
    Object.fromEntries(form.map(({ name, prefilled = '' }) => [name, prefilled])),
  );
  return (
    <ActDialog
      {...props}
      title={{ hu: 'Írásbeli jelentés', en: 'Written report' }}
      submit={{ hu: 'Leadom', en: 'File the report' }}
      done={{ hu: 'A jelentést leadta.', en: 'The report is filed.' }}
      send={(request, expectedRevision) =>
        ask(
          api.POST('/occurrences/{id}/written-report', { ...request, body: { ...values, expectedRevision } }),
        )
      }
    >
      {form.map(({ name, label, required }) => (
        <TextArea
          key={name}
          {...bind(name)}
          rows={2}
          label={t(label)}
          hint={required && t({ hu: 'Kötelező.', en: 'Required.' })}
        />
      ))}
      <p>{t({ hu: 'A leadott jelentés nem módosítható.', en: 'A filed report cannot be changed.' })}</p>
    </ActDialog>
  );
}
