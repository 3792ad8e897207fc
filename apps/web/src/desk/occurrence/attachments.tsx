import { type ReactNode, useEffect, useState } from 'react';
import { fill } from '#rulebook/wording';
import { send } from '../../api/client.js';
import { fetchFile } from '../../api/download.js';
import { fieldProblem } from '../../api/problem.js';
import { t } from '../../state/language.js';
import { Button, DownloadButton } from '../../ui/button.js';
import { Field } from '../../ui/fields.js';
import { Card } from '../../ui/page.js';
import { Time } from '../../ui/time.js';
import type { Request, Subject } from '../command-dialog.js';
import { searchOf } from '../filters.js';
import texts from '../texts.json' with { type: 'json' };
import { numberText } from '../words.js';
import { ActDialog, type ActProps, useOpenAct } from './act-dialog.js';
import { nameIn, type Occurrence } from './occurrence.js';

const largestMiB = 25;

export function Attachments({ subject }: { subject: Subject<Occurrence> }): ReactNode {
  const open = useOpenAct();
  const { id, attachments } = subject.data;
  return (
    <Card
      title={t(texts.attachments)}
      actions={<Button onClick={() => open(Attach, subject)}>{t(texts.attaching.title)}</Button>}
    >
      {attachments.length === 0 ? (
        <p className="muted">{t(texts.none)}</p>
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
                    {t(texts.download)}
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

const tooLarge = fill(texts.fileTooLarge, { largestMiB });

function Attach(props: ActProps): ReactNode {
  const [file, setFile] = useState<File>();
  function upload({ path, headers, expectedRevision }: Request): Promise<unknown> {
    if (!file) throw fieldProblem('body', texts.chooseAFile);
    if (file.size > largestMiB << 20) throw fieldProblem('body', tooLarge);
    const search = searchOf({ name: file.name, expectedRevision: String(expectedRevision) });
    return send(`/occurrences/${path.id}/attachments${search}`, {
      method: 'POST',
      headers: { ...headers, 'content-type': 'application/octet-stream' },
      body: file,
    });
  }
  return (
    <ActDialog {...props} {...texts.attaching} send={upload}>
      <Field name="body" label={t(texts.file)} hint={t(texts.attachedFileCannotRemoved)}>
        {(wiring) => (
          <input
            type="file"
            {...wiring}
            onChange={({ currentTarget }) => setFile(currentTarget.files?.[0])}
          />
        )}
      </Field>
    </ActDialog>
  );
}
