import { type ReactNode, useId, useRef, useState } from 'react';
import useSWR from 'swr';
import { fill } from '#rulebook/wording';
import { fieldProblem, Problem } from '../../api/problem.js';
import { setFilters, useFilters } from '../../desk/filters.js';
import { numberText } from '../../desk/words.js';
import { language, t } from '../../state/language.js';
import { useStore } from '../../state/store.js';
import { DownloadButton, LinkButton } from '../../ui/button.js';
import { Choice, optionsOf } from '../../ui/choices.js';
import { Field } from '../../ui/fields.js';
import { FieldErrors, Form, Submit } from '../../ui/form.js';
import { Notice } from '../../ui/notice.js';
import { Card, Page } from '../../ui/page.js';
import { Failed, Loading } from '../../ui/states.js';
import texts from '../texts.json' with { type: 'json' };
import { Mapping } from './mapping.js';
import { Faults, Preview, Warnings } from './preview.js';
import { largestMiB, type Options, type Report, sendFile, type What } from './send-file.js';

export function ImportScreen(): ReactNode {
  const what = useFilters('what').what === 'log' ? 'log' : 'vehicles';
  const [file, setFile] = useState<{ bytes: File; serial: number }>();
  return (
    <Page title={t(texts.importFromSpreadsheet)}>
      <Card title={t(texts.file)}>
        <div className="columns">
          <Choice
            name="what"
            label={t(texts.whatItHolds)}
            hint={t(texts.importVehiclesBeforeTheir)}
            options={optionsOf(texts.kinds)}
            value={what}
            onChange={(chosen) => setFilters({ what: chosen })}
          />
          <Field name="file" label={t(texts.csvOrXlsxFile)} hint={t(texts.atFirstOnlyChecked)}>
            {(wiring) => (
              <input
                type="file"
                accept=".csv,.xlsx,.xls,.txt,.tsv"
                {...wiring}
                // Else the same file, mended and chosen again, would be no change.
                onClick={({ currentTarget }) => void (currentTarget.value = '')}
                onChange={({ currentTarget }) => {
                  const bytes = currentTarget.files?.[0];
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
              name={`${t(texts.template)}-${what}.${format}`}
            >
              {t(fill(texts.templateName, { name }))}
            </DownloadButton>
          ))}
        </div>
      </Card>
      {file && <Importing key={`${what} ${file.serial}`} what={what} file={file.bytes} />}
    </Page>
  );
}

const tooLarge = fill(texts.fileTooLarge, { largestMiB });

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
      <Card title={t(texts.check)}>
        {check.error ? <Failed error={check.error} retry={() => check.mutate()} /> : !report && <Loading />}
        {report && report.errorCount > 0 && <Faults report={report} />}
        {report?.errorCount === 0 && (
          <Form onSubmit={write}>
            <Notice tone="success" live>
              {t(fill(texts.fileInOrder, countsOf(report)))}
            </Notice>
            <Warnings report={report} />
            {report.imported > 0 && <Submit>{t(texts.import)}</Submit>}
          </Form>
        )}
        {report && <Preview report={report} />}
      </Card>
    </>
  );
}

function countsOf({ imported, skipped }: Report): Record<'imported' | 'skipped', string> {
  return { imported: numberText(imported), skipped: numberText(skipped) };
}

function Done({ what, report }: { what: What; report: Report }): ReactNode {
  return (
    <Card title={t(texts.done)}>
      <Notice tone="success" live>
        {t(fill(texts.rowsImported, countsOf(report)))}
      </Notice>
      <Warnings report={report} />
      <LinkButton href={what === 'log' ? '/depot/work' : '/depot/vehicles'}>
        {t(what === 'log' ? texts.toWorkQueue : texts.toTheFleet)}
      </LinkButton>
    </Card>
  );
}
