import { type ReactNode, useEffect, useState } from 'react';
import type { Wording } from '#rulebook/wording';
import { get, type Schema } from '../api/client.js';
import { useAccount } from '../api/session.js';
import { t } from '../state/language.js';
import { Button } from '../ui/button.js';
import { Dialog } from '../ui/dialog.js';
import { TextField, useValues } from '../ui/fields.js';
import { Form, Submit } from '../ui/form.js';
import { Notice } from '../ui/notice.js';
import { Page } from '../ui/page.js';
import { Loading } from '../ui/states.js';
import { LanguageChoice } from './preferences.js';
import { ServerNotices } from './server-notices.js';
import { companySignIn, leaveForCompanySignIn, signIn } from './sign-in.js';
import texts from './texts.json' with { type: 'json' };

const companyFailures: Record<string, Wording> = texts.companyFailures;

export function SignInScreen(): ReactNode {
  return (
    <main className="sign-in">
      <p className="brand">
        <img src="/icon.svg" alt="" width={48} height={48} />
        <span>
          Footplate <small>{t(texts.operatingLog)}</small>
        </span>
      </p>
      <ServerNotices />
      <div className="card">
        <Page title={t(texts.signIn)}>
          <SignInForm />
        </Page>
      </div>
      <LanguageChoice />
    </main>
  );
}

/** Lies over the screen, so that what was being typed is still there afterwards. */
export function SignInAgain(): ReactNode {
  const { username } = useAccount();
  const [open, setOpen] = useState(companySignIn !== null);
  return (
    <aside className="expired" aria-label={t(texts.signIn)}>
      <Notice tone="warning" live action={<Button onClick={() => setOpen(true)}>{t(texts.signIn)}</Button>}>
        {t(texts.yourSessionExpired)}
      </Notice>
      {open && (
        <Dialog title={t(texts.signIn)} onClose={() => setOpen(false)}>
          <SignInForm known={username} />
        </Dialog>
      )}
    </aside>
  );
}

function SignInForm({ known = '' }: { known?: string }): ReactNode {
  const [{ username, password }, bind] = useValues({ username: known, password: '' });
  const [company, setCompany] = useState<Schema['SignInOptions']['oidc']>(null);
  const [failure, setFailure] = useState<string | null | undefined>(companySignIn ? undefined : null);
  useEffect(() => {
    void companySignIn?.then(setFailure);
    get('/sessions/options').then(
      ({ oidc }) => setCompany(oidc),
      () => setCompany(null),
    );
  }, []);
  if (failure === undefined) return <Loading />;

  return (
    <div className="stack">
      {failure && (
        <Notice tone="danger" live>
          {t(Object.hasOwn(companyFailures, failure) ? companyFailures[failure]! : texts.companySignInNot)}
        </Notice>
      )}
      {company && (
        <Button large onClick={() => leaveForCompanySignIn(company.url)}>
          {t(texts.companySignIn)}
          {company.label && ` (${company.label})`}
        </Button>
      )}
      <Form onSubmit={() => signIn(username, password)}>
        <TextField
          {...bind('username')}
          label={t(texts.username)}

          autoComplete="username"
          autoCapitalize="none"
          spellcheck={false}
        />
        <TextField
          {...bind('password')}
          type="password"
          label={t(texts.password)}

          autoComplete="current-password"
        />
        <Submit large>{t(texts.signIn)}</Submit>
      </Form>
    </div>
  );
}
