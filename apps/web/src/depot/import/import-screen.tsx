import { useId, useRef, useState, type ReactNode } from 'react';
import useSWR from 'swr';
import { fieldProblem, Problem } from '../../api/problem.js';
import { optionsOf, setFilters, useFilters } from '../../desk/filters.js';
import { numberText } from '../../desk/words.js';
import { language, t } from '../../shell/language.js';
import { useStore } from '../../shell/store.js';
import { DownloadButton, LinkButton } from '../../ui/button.js';
import { Choice } from '../../ui/choices.js';
import { Field } from '../../ui/fields.js';
import { FieldErrors, Form, Submit } from '../../ui/form.js';
import { Notice } from '../../ui/notice.js';
import { Card, Page } from '../../ui/page.js';
import { Failed, Loading } from '../../ui/states.js';
import { Mapping } from './mapping.js';
import { Faults, Preview, Warnings } from './preview.js';
import { largestMiB, sendFile, type Options, type Report, type What } from './send-file.js';

const kinds = {
  vehicles: { hu: 'Járműlista', en: 'A fleet list' },
  log: { hu: 'Régi hibanapló', en: 'An old defect log' },
};

export function ImportScreen(): ReactNode {
  const what = useFilters('what').what === 'log' ? 'log' : 'vehicles';
  const [file, setFile] = useState<{ bytes: File; serial: number }>();
  return (
    <Page title={t({ hu: 'Importálás táblázatból', en: 'Import from a spreadsheet' })}>
      <Card title={t({ hu: '1. Fájl', en: '1. File' })}>
        <div className="columns">
          <Choice
            name="what"
            label={t({ hu: 'Mit tartalmaz', en: 'What it holds' })}
            hint={t({
              hu: 'Előbb a járműveket importálja, utána a naplót.',
              en: 'Import the vehicles before their log.',
            })}
            options={optionsOf(kinds)}
            value={what}
            onChange={(chosen) => setFilters({ what: chosen })}
          />
          <Field
            name="file"
            label={t({ hu: 'CSV- vagy XLSX-fájl', en: 'CSV or XLSX file' })}
            hint={t({ hu: 'Először csak ellenőrizzük.', en: 'At first it is only checked.' })}
          >
            {(wiring) => (
              <input
                type="file"
                accept=".csv,.xlsx,.xls,.txt,.tsv"
                {...wiring}
                // Else the same file, mended and chosen again, would be no change.
                onClick={({ currentTarget }) => void (currentTarget.value = '')}
                onChange={({ target }) => {
                  const bytes = target.files?.[0];
                  if (bytes) setFile({ bytes, serial: (file?.serial ?? 0) + 1 });
                }}
              />
            )}
          </Field>
        </div>
        <div className="row">
          {Object.entries({ xlsx: 'Excel', csv: 'CSV' }).map(([format, name]) => (
            <DownloadButton
              key={format}
              tone="quiet"
              path={`/imports/templates/${what}.${format}`}
              name={`${t({ hu: 'sablon', en: 'template' })}-${what}.${format}`}
            >
              {t({ hu: `Sablon (${name})`, en: `Template (${name})` })}
            </DownloadButton>
          ))}
        </div>
      </Card>
      {file && <Importing key={`${what} ${file.serial}`} what={what} file={file.bytes} />}
    </Page>
  );
}

const tooLarge = {
  hu: `A fájl legfeljebb ${largestMiB} MiB lehet.`,
  en: `The file may be at most ${largestMiB} MiB.`,
};

function Importing({ what, file }: { what: What; file: File }): ReactNode {
  const [options, setOptions] = useState<Options>({});
  const [written, setWritten] = useState<Report>();
  const shown = useRef<Report>(undefined);
  const check = useSWR<Report, unknown>(
    ['import', useId(), options, useStore(language)],
    async () => {
      if (file.size > largestMiB << 20) throw fieldProblem('file', tooLarge);
      return sendFile(what, file, options, true);
    },
    { revalidateOnFocus: false, revalidateOnReconnect: false, shouldRetryOnError: false },
  );
  // The columns stay on the screen, and the focus on them, while a changed mapping is checked.
  if (check.data) shown.current = check.data;

  async function write(): Promise<void> {
    const report = await sendFile(what, file, options, false);
    if (report.errorCount === 0) setWritten(report);
    else await check.mutate(report, { revalidate: false });
  }

  if (written) return <Done what={what} report={written} />;
  const report = check.data;
  return (
    <>
      <FieldErrors errors={check.error instanceof Problem ? check.error.errors : []}>
        {shown.current && <Mapping report={shown.current} options={options} onChange={setOptions} />}
      </FieldErrors>
      <Card title={t({ hu: '3. Ellenőrzés', en: '3. Check' })}>
        {check.error ? <Failed error={check.error} retry={() => check.mutate()} /> : !report && <Loading />}
        {report && report.errorCount > 0 && <Faults report={report} />}
        {report?.errorCount === 0 && (
          <Form onSubmit={write}>
            <Notice tone="success" live>
              {t({
                hu: `A fájl rendben van. Importálandó: ${numberText(report.imported)} sor. Már megvan: ${numberText(report.skipped)} sor.`,
                en: `The file is in order. Rows to import: ${numberText(report.imported)}. Already there: ${numberText(report.skipped)}.`,
              })}
            </Notice>
            <Warnings report={report} />
            {report.imported > 0 && <Submit>{t({ hu: 'Importálás', en: 'Import' })}</Submit>}
          </Form>
        )}
        {report && <Preview report={report} />}
      </Card>
    </>
  );
}

function Done({ what, report }: { what: What; report: Report }): ReactNode {
  const [imported, skipped] = [numberText(report.imported), numberText(report.skipped)];
  return (
    <Card title={t({ hu: 'Kész', en: 'Done' })}>
      <Notice tone="success" live>
        {t({
          hu: `Importálva: ${imported} sor. Már megvolt: ${skipped} sor.`,
          en: `Rows imported: ${imported}. Already there: ${skipped}.`,
        })}
      </Notice>
      <Warnings report={report} />
      <LinkButton href={what === 'log' ? '/depot/work' : '/depot/vehicles'}>
        {t(
          what === 'log'
            ? { hu: 'Tovább a munkalistára', en: 'To the work queue' }
            : { hu: 'Tovább a járműparkhoz', en: 'To the fleet' },
        )}
      </LinkButton>
    </Card>
  );
}
