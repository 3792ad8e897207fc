import { useEffect, useState, type ReactNode } from 'react';
import type { Wording } from '#rulebook/wording';
import { api, ask, type Schema } from '../api/client.js';
import { t } from '../shell/language.js';
import { ServerNotices } from '../shell/server-notices.js';
import { Button } from '../ui/button.js';
import { Dialog } from '../ui/dialog.js';
import { TextField } from '../ui/fields.js';
import { Form, Submit } from '../ui/form.js';
import { Notice } from '../ui/notice.js';
import { Page } from '../ui/page.js';
import { Loading } from '../ui/states.js';
import { LanguageChoice } from './preferences.js';
import { useAccount } from './session.js';
import { companySignIn, leaveForCompanySignIn, signIn } from './sign-in.js';

const signInLabel = { hu: 'Bejelentkezés', en: 'Sign in' };
const providerFailed = {
  hu: 'A vállalati bejelentkezés most nem működik. Próbálja újra később.',
  en: 'Company sign-in is not working just now. Try again later.',
};
const companyFailures: Record<string, Wording> = {
  expired: {
    hu: 'A bejelentkezés ideje lejárt. Próbálja újra.',
    en: 'The sign-in took too long. Try again.',
  },
  denied: {
    hu: 'A vállalati bejelentkezést megszakították vagy elutasították.',
    en: 'The company sign-in was cancelled or refused.',
  },
  'no-role': {
    hu: 'Vállalati fiókjához nem tartozik Footplate-szerepkör. Szóljon az adminisztrátornak.',
    en: 'Your company account has no role in Footplate. Ask your administrator.',
  },
  'too-many-groups': {
    hu: 'Vállalati fiókja túl sok csoport tagja, ezért a bejelentkezési szolgáltató nem küldte el a csoportjait. Szóljon az adminisztrátornak.',
    en: 'Your company account is in too many groups, so the provider did not send them. Ask your administrator.',
  },
  disabled: { hu: 'Ez a fiók le van tiltva.', en: 'This account is disabled.' },
};

export function SignInScreen(): ReactNode {
  return (
    <main className="sign-in">
      <p className="brand">
        <img src="/icon.svg" alt="" width={48} height={48} />
        <span>
          Footplate <small>{t({ hu: 'Üzemi napló', en: 'Operating log' })}</small>
        </span>
      </p>
      <ServerNotices />
      <div className="card">
        <Page title={t(signInLabel)}>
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
    <aside className="expired" aria-label={t(signInLabel)}>
      <Notice tone="warning" live action={<Button onClick={() => setOpen(true)}>{t(signInLabel)}</Button>}>
        {t({
          hu: 'A bejelentkezése lejárt. Amit beírt, megmarad.',
          en: 'Your session has expired. What you have entered is kept.',
        })}
      </Notice>
      {open && (
        <Dialog title={t(signInLabel)} onClose={() => setOpen(false)}>
          <SignInForm known={username} />
        </Dialog>
      )}
    </aside>
  );
}

function SignInForm({ known = '' }: { known?: string }): ReactNode {
  const [username, setUsername] = useState(known);
  const [password, setPassword] = useState('');
  const [company, setCompany] = useState<Schema['SignInOptions']['oidc']>(null);
  const [failure, setFailure] = useState<string | null | undefined>(companySignIn ? undefined : null);
  useEffect(() => {
    void companySignIn?.then(setFailure);
    ask(api.GET('/sessions/options')).then(
      ({ oidc }) => setCompany(oidc),
      () => setCompany(null),
    );
  }, []);
  if (failure === undefined) return <Loading />;

  return (
    <div className="stack">
      {failure && (
        <Notice tone="danger" live>
          {t(Object.hasOwn(companyFailures, failure) ? companyFailures[failure]! : providerFailed)}
        </Notice>
      )}
      {company && (
        <Button large onClick={() => leaveForCompanySignIn(company.url)}>
          {t({ hu: 'Vállalati bejelentkezés', en: 'Company sign-in' })}
          {company.label && ` (${company.label})`}
        </Button>
      )}
      <Form onSubmit={() => signIn(username, password)}>
        <TextField
          name="username"
          label={t({ hu: 'Felhasználónév', en: 'Username' })}
          value={username}
          onChange={setUsername}
          autoComplete="username"
          autoCapitalize="none"
          spellCheck={false}
        />
        <TextField
          name="password"
          type="password"
          label={t({ hu: 'Jelszó', en: 'Password' })}
          value={password}
          onChange={setPassword}
          autoComplete="current-password"
        />
        <Submit large>{t(signInLabel)}</Submit>
      </Form>
    </div>
  );
}
