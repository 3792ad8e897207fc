import { useEffect, useState, type ReactNode } from 'react';
import { send } from '../../api/client.js';
import { fetchFile } from '../../api/download.js';
import { fieldProblem } from '../../api/problem.js';
import { t } from '../../shell/language.js';
import { Button, DownloadButton } from '../../ui/button.js';
import { Field } from '../../ui/fields.js';
import { Card } from '../../ui/page.js';
import { Time } from '../../ui/time.js';
import type { Subject } from '../command-dialog.js';
import { searchOf } from '../filters.js';
import { numberText } from '../words.js';
import { ActDialog, useOpenAct, type ActProps, type Request } from './act-dialog.js';
import { nameIn, type Occurrence } from './occurrence.js';

const attach = { hu: 'Fájl csatolása', en: 'Attach a file' };
const largestMiB = 25;

export function Attachments({ subject }: { subject: Subject<Occurrence> }): ReactNode {
  const open = useOpenAct();
  const { id, attachments } = subject.data;
  return (
    <Card
      title={t({ hu: 'Mellékletek', en: 'Attachments' })}
      actions={<Button onClick={() => open(Attach, subject)}>{t(attach)}</Button>}
    >
      {attachments.length === 0 ? (
        <p className="muted">{t({ hu: 'Nincs melléklet.', en: 'None.' })}</p>
      ) : (
        <ul className="list">
          {attachments.map(({ sha256, name, mediaType, size, at, by }, index) => {
            const path = `/occurrences/${id}/attachments/${sha256}`;
            return (
              <li key={index}>
                <div className="spread">
                  <div>
                    <p className="typed">{name}</p>
                    <p className="muted">
                      {numberText(Math.ceil(size / 1000))} kB · <Time at={at} /> · {nameIn(subject.data, by)}
                    </p>
                  </div>
                  <DownloadButton tone="quiet" path={path} name={name}>
                    {t({ hu: 'Letöltés', en: 'Download' })}
                    <span className="visually-hidden">: {name}</span>
                  </DownloadButton>
                </div>
                {/^image\/(jpeg|png|webp)$/.test(mediaType) && <Photo path={path} name={name} />}
              </li>
            );
          })}
        </ul>
      )}
    </Card>
  );
}

function Photo({ path, name }: { path: string; name: string }): ReactNode {
  const [source, setSource] = useState<string>();
  useEffect(() => {
    // Without the picture the download is still there, and says what is wrong.
    const made = fetchFile(path).then(URL.createObjectURL, () => undefined);
    void made.then(setSource);
    return () => void made.then((url) => url && URL.revokeObjectURL(url));
  }, [path]);
  return source && <img className="thumbnail" src={source} alt={name} />;
}

const tooLarge = {
  hu: `A fájl legfeljebb ${largestMiB} MiB lehet.`,
  en: `The file may be at most ${largestMiB} MiB.`,
};

function Attach(props: ActProps): ReactNode {
  const [file, setFile] = useState<File>();
  function upload({ params, headers }: Request, revision: number): Promise<unknown> {
    if (!file) throw fieldProblem('body', { hu: 'Válasszon egy fájlt.', en: 'Choose a file.' });
    if (file.size > largestMiB << 20) throw fieldProblem('body', tooLarge);
    const search = searchOf({ name: file.name, expectedRevision: String(revision) });
    return send(`/occurrences/${params.path.id}/attachments${search}`, {
      method: 'POST',
      headers: { ...headers, 'content-type': 'application/octet-stream' },
      body: file,
    });
  }
  return (
    <ActDialog
      {...props}
      title={attach}
      submit={{ hu: 'Csatolás', en: 'Attach' }}
      done={{ hu: 'A fájlt csatoltuk.', en: 'The file is attached.' }}
      send={upload}
    >
      <Field
        name="body"
        label={t({ hu: 'Fájl', en: 'File' })}
        hint={t({
          hu: 'A csatolt fájl később nem törölhető.',
          en: 'An attached file cannot be removed later.',
        })}
      >
        {(wiring) => <input type="file" {...wiring} onChange={({ target }) => setFile(target.files?.[0])} />}
      </Field>
    </ActDialog>
  );
}
