import { Copy } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { fill } from '#rulebook/wording';
import { api, ask, type Schema } from '../api/client.js';
import { FormDialog, DialogButtons } from '../desk/form-dialog.js';
import { ListedTable } from '../desk/live/current.js';
import { useList } from '../desk/live/use-live.js';
import type { Column } from '../desk/table.js';
import { words } from '../desk/words.js';
import { t } from '../state/language.js';
import { Badge } from '../ui/badges.js';
import { ActionButton, AddButton, Button } from '../ui/button.js';
import { Dialog } from '../ui/dialog.js';
import { Field, focusAtOnce, TextField, useValues } from '../ui/fields.js';
import { Form } from '../ui/form.js';
import { Notice } from '../ui/notice.js';
import { Page } from '../ui/page.js';
import { Time, timeText } from '../ui/time.js';
import { accountWords } from './account-parts.js';
import texts from './texts.json' with { type: 'json' };

type Key = Schema['ApiKey'];

interface Props {
  onChanged: () => Promise<unknown>;
  onClose: () => void;
}

export function KeysScreen(): ReactNode {
  const [open, setOpen] = useState<Key | 'new'>();
  const list = useList('/api-keys');
  const title = t(texts.apiKeys);
  const columns: Column<Key>[] = [
    { head: words.name, look: 'main', cell: ({ name }) => name },
    { head: accountWords.created, look: 'tight', cell: ({ createdAt }) => <Time at={createdAt} /> },
    {
      head: words.state,
      cell: ({ revokedAt }) =>
        revokedAt ? (
          <Badge>{t(fill(texts.revokedAt, { revokedAt: timeText(revokedAt) }))}</Badge>
        ) : (
          <Badge tone="success">{t(accountWords.enabled)}</Badge>
        ),
    },
    {
      head: words.actions,
      look: 'actions',
      cell: (key) =>
        !key.revokedAt && (
          <Button aria-label={`${t(texts.revoking.submit)}: ${key.name}`} onClick={() => setOpen(key)}>
            {t(texts.revoking.submit)}
          </Button>
        ),
    },
  ];
  const actions = <AddButton onClick={() => setOpen('new')}>{t(texts.issueAKey)}</AddButton>;
  const dialog = { onChanged: list.refresh, onClose: () => setOpen(undefined) };
  return (
    <Page title={title} subtitle={t(texts.keyCanOnlyRecord)} actions={actions}>
      <ListedTable list={list} empty={texts.noKeyIssued} label={title} columns={columns} />
      {open === 'new' ? <Issue {...dialog} /> : open && <Revoke {...dialog} revoked={open} />}
    </Page>
  );
}

function Issue({ onChanged, onClose }: Props): ReactNode {
  const [body, bind] = useValues({ name: '' });
  const [secret, setSecret] = useState<string>();
  const [copied, setCopied] = useState(false);
  async function create(): Promise<void> {
    setSecret((await ask(api.POST('/api-keys', { body }))).key);
    await onChanged();
  }
  return (
    <Dialog title={t(texts.issueAKey)} onClose={onClose}>
      {secret ? (
        <>
          <Notice tone="warning" live>
            {t(texts.keyShownOnlyThis)}
          </Notice>
          <Field name="key" label={t(texts.key)}>
            {(wiring) => (
              <input
                {...wiring}
                readOnly
                ref={focusAtOnce}
                value={secret}
                onFocus={({ currentTarget }) => currentTarget.select()}
              />
            )}
          </Field>
          <div className="row">
            {isSecureContext && (
              <ActionButton
                tone="primary"
                action={() => navigator.clipboard.writeText(secret).then(() => setCopied(true))}
              >
                <Copy /> {t(copied ? texts.copied : texts.copy)}
              </ActionButton>
            )}
            <Button onClick={onClose}>{t(texts.done)}</Button>
          </div>
        </>
      ) : (
        <Form onSubmit={create}>
          <TextField {...bind('name')} label={t(texts.theDetectorsName)} />
          <DialogButtons submit={texts.issue} onClose={onClose} />
        </Form>
      )}
    </Dialog>
  );
}

function Revoke({ revoked: { id, name }, onChanged, onClose }: Props & { revoked: Key }): ReactNode {
  async function submit(): Promise<void> {
    await ask(api.POST('/api-keys/{id}/revocation', { params: { path: { id } }, body: {} }));
    await onChanged();
  }
  return (
    <FormDialog danger {...texts.revoking} onSubmit={submit} onClose={onClose}>
      <p className="typed">{t(fill(texts.revocationWarning, { name }))}</p>
    </FormDialog>
  );
}
