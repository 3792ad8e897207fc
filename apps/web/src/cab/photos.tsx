import { Camera, Paperclip } from 'lucide-react';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import { fill } from '#rulebook/wording';
import { trueTime } from '../api/clock.js';
import { download } from '../api/download.js';
import { fieldProblem, problemOf } from '../api/problem.js';
import { t } from '../state/language.js';
import { ActionButton, Button } from '../ui/button.js';
import { Notice } from '../ui/notice.js';
import { Card } from '../ui/page.js';
import { enqueue } from './device/queue.js';
import { isUnsent, ofType, type Queued } from './device/records.js';
import { Delivery } from './entry-list.js';
import type { Entry } from './standing/own-work.js';
import texts from './texts.json' with { type: 'json' };

const largestMiB = 25;

/** A copy of the bytes: a chosen file is only a pointer, and may be gone by the time there is a signal. */
async function bytesOf(file: File): Promise<Blob> {
  if (file.size === 0 || file.size > largestMiB << 20) {
    throw fieldProblem('photo', fill(texts.name, { name: file.name, largestMiB }));
  }
  return new Blob([await file.arrayBuffer()], { type: file.type });
}

export function Photos({ entry: { id, recorded }, queued }: { entry: Entry; queued: Queued[] }): ReactNode {
  const picker = useRef<HTMLInputElement>(null);
  const [troubles, setTroubles] = useState<string[]>([]);
  async function add(input: HTMLInputElement): Promise<void> {
    const failures: string[] = [];
    for (const file of [...(input.files ?? [])]) {
      try {
        await enqueue({
          type: 'photo',
          occurrenceId: id,
          name: file.name,
          file: await bytesOf(file),
          occurredAt: trueTime(),
        });
      } catch (error) {
        failures.push(problemOf(error).message);
      }
    }
    input.value = '';
    setTroubles(failures);
  }
  const waiting = ofType(queued, 'photo').filter(isUnsent);
  const attached = recorded?.attachments ?? [];
  return (
    <Card title={t(texts.photos)}>
      {attached.length + waiting.length > 0 && (
        <ul className="list photos">
          {attached.map(({ sha256, name }, place) => (
            <li key={place}>
              <ActionButton
                tone="quiet"
                action={() => download(`/occurrences/${id}/attachments/${sha256}`, name)}
              >
                <Paperclip /> {name}
              </ActionButton>
              <Delivery items={[]} />
            </li>
          ))}
          {waiting.map((photo) => (
            <li key={photo.key}>
              <Thumbnail file={photo.file} />
              <span>{photo.name}</span>
              <Delivery items={[photo]} />
            </li>
          ))}
        </ul>
      )}
      {troubles.length > 0 && (
        <Notice tone="danger" live>
          {troubles.join(' ')}
        </Notice>
      )}
      <input
        ref={picker}
        type="file"
        accept="image/*"
        multiple
        hidden
        onChange={({ currentTarget }) => void add(currentTarget)}
      />
      <Button large onClick={() => picker.current!.click()}>
        <Camera /> {t(texts.addAPhoto)}
      </Button>
    </Card>
  );
}

function Thumbnail({ file }: { file: Blob }): ReactNode {
  const image = useRef<HTMLImageElement>(null);
  // Each reading of the device gives a new Blob of the same bytes.
  const [first] = useState(file);
  useEffect(() => {
    const url = (image.current!.src = URL.createObjectURL(first));
    return () => URL.revokeObjectURL(url);
  }, [first]);
  return <img ref={image} alt="" width={56} height={56} />;
}
