import { Copy, Plus } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { api, ask, type Schema } from '../api/client.js';
import { DialogButtons } from '../desk/command-dialog.js';
import { Listed } from '../desk/live/current.js';
import { useList } from '../desk/live/use-live.js';
import { Table, type Column } from '../desk/table.js';
import { useValues } from '../desk/use-values.js';
import { words } from '../desk/words.js';
import { t } from '../shell/language.js';
import { Badge } from '../ui/badges.js';
import { ActionButton, Button } from '../ui/button.js';
import { Dialog } from '../ui/dialog.js';
import { Field, TextField } from '../ui/fields.js';
import { Form } from '../ui/form.js';
import { Notice } from '../ui/notice.js';
import { Page } from '../ui/page.js';
import { Time, timeText } from '../ui/time.js';
import { toast } from '../ui/toast.js';
import { accountWords } from './account-parts.js';

type Key = Schema['ApiKey'];

interface Props {
  onChanged: () => Promise<unknown>;
  onClose: () => void;
}

const issue = { hu: 'Új kulcs', en: 'Issue a key' };
const revoke = { hu: 'Visszavonás', en: 'Revoke' };

export function KeysScreen(): ReactNode {
  const [open, setOpen] = useState<Key | 'new'>();
  const list = useList('keys', (after) => ask(api.GET('/api-keys', { params: { query: { after } } })));
  const title = t({ hu: 'API-kulcsok', en: 'API keys' });
  const columns: Column<Key>[] = [
    { head: words.name, look: 'main', cell: ({ name }) => name },
    { head: accountWords.created, look: 'tight', cell: ({ createdAt }) => <Time at={createdAt} /> },
    {
      head: words.state,
      cell: ({ revokedAt }) =>
        revokedAt ? (
          <Badge>
            {t({ hu: `Visszavonva: ${timeText(revokedAt)}`, en: `Revoked ${timeText(revokedAt)}` })}
          </Badge>
        ) : (
          <Badge tone="success">{t(accountWords.enabled)}</Badge>
        ),
    },
    {
      head: words.actions,
      look: 'actions',
      cell: (key) =>
        !key.revokedAt && (
          <Button aria-label={`${t(revoke)}: ${key.name}`} onClick={() => setOpen(key)}>
            {t(revoke)}
          </Button>
        ),
    },
  ];
  const dialog = { onChanged: list.refresh, onClose: () => setOpen(undefined) };
  return (
    <Page
      title={title}
      subtitle={t({
        hu: 'Egy kulccsal csak hőnfutásjelző-riasztás rögzíthető.',
        en: 'A key can only record hot-box alarms.',
      })}
      actions={
        <Button tone="primary" onClick={() => setOpen('new')}>
          <Plus /> {t(issue)}
        </Button>
      }
    >
      <Listed list={list} empty={t({ hu: 'Még nincs kulcs.', en: 'No key has been issued.' })}>
        {(keys) => <Table label={title} columns={columns} rows={keys} keyOf={({ id }) => id} />}
      </Listed>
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
    <Dialog title={t(issue)} onClose={onClose}>
      {secret ? (
        <>
          <Notice tone="warning" live>
            {t({
              hu: 'A kulcs csak most látható. Másolja ki.',
              en: 'The key is shown only this once. Copy it now.',
            })}
          </Notice>
          <Field name="key" label={t({ hu: 'Kulcs', en: 'Key' })}>
            {(wiring) => (
              <input
                {...wiring}
                readOnly
                autoFocus
                value={secret}
                onFocus={({ target }) => target.select()}
              />
            )}
          </Field>
          <div className="row">
            {isSecureContext && (
              <ActionButton
                tone="primary"
                action={() => navigator.clipboard.writeText(secret).then(() => setCopied(true))}
              >
                <Copy /> {t(copied ? { hu: 'Kimásolva', en: 'Copied' } : { hu: 'Másolás', en: 'Copy' })}
              </ActionButton>
            )}
            <Button onClick={onClose}>{t({ hu: 'Kész', en: 'Done' })}</Button>
          </div>
        </>
      ) : (
        <Form onSubmit={create}>
          <TextField {...bind('name')} label={t({ hu: 'A hőnfutásjelző neve', en: 'The detector’s name' })} />
          <DialogButtons submit={{ hu: 'Létrehozás', en: 'Issue' }} onClose={onClose} />
        </Form>
      )}
    </Dialog>
  );
}

function Revoke({ revoked: { id, name }, onChanged, onClose }: Props & { revoked: Key }): ReactNode {
  async function submit(): Promise<void> {
    await ask(api.POST('/api-keys/{id}/revocation', { params: { path: { id } }, body: {} }));
    await onChanged();
    toast(t({ hu: 'A kulcsot visszavontuk.', en: 'The key is revoked.' }));
    onClose();
  }
  return (
    <Dialog title={t({ hu: 'A kulcs visszavonása', en: 'Revoke the key' })} onClose={onClose}>
      <Form onSubmit={submit}>
        <p className="typed">
          {t({
            hu: `„${name}” ezután nem tud riasztást rögzíteni. A visszavonás végleges.`,
            en: `“${name}” will no longer be able to record alarms. This cannot be undone.`,
          })}
        </p>
        <DialogButtons danger submit={revoke} onClose={onClose} />
      </Form>
    </Dialog>
  );
}
