import { LogOut } from 'lucide-react';
import { lazy, type ReactNode, Suspense, useState } from 'react';
import { useLocation } from 'wouter';
import { api, ask } from '../api/client.js';
import { fieldProblem } from '../api/problem.js';
import { useAccount } from '../api/session.js';
import { LanguageChoice, ThemeChoice } from '../session/preferences.js';
import { roleLabels } from '../session/role-labels.js';
import { signOut } from '../session/sign-in.js';
import { t } from '../state/language.js';
import { Button } from '../ui/button.js';
import { TextField } from '../ui/fields.js';
import { Form, Submit } from '../ui/form.js';
import { Card, Page } from '../ui/page.js';
import { toast } from '../ui/toast.js';
import texts from './texts.json' with { type: 'json' };

/** A driver about to sign out must see what has not been sent. */
const QueueNotice = lazy(async () => ({ default: (await import('../cab/cab.js')).QueueNotice }));

export function AccountScreen(): ReactNode {
  const { name, username, roles, signIn } = useAccount();
  const [, navigate] = useLocation();
  const leave = (): void => {
    signOut();
    navigate('/');
  };
  return (
    <Page title={t(texts.account)} back="/" narrow>
      <Suspense fallback={null}>{roles.includes('driver') && <QueueNotice />}</Suspense>
      <Card title={name}>
        <p className="muted">{[username, ...roles.map((role) => t(roleLabels[role]))].join(' · ')}</p>
        <Button onClick={leave}>
          <LogOut /> {t(texts.signOut)}
        </Button>
      </Card>
      <Card title={t(texts.onThisDevice)}>
        <LanguageChoice />
        <ThemeChoice />
        <p className="muted">{t(texts.allTimesBudapestTime)}</p>
      </Card>
      {signIn === 'password' && <PasswordChange />}
    </Page>
  );
}

const blank = { currentPassword: '', newPassword: '', again: '' };

function PasswordChange(): ReactNode {
  const [typed, setTyped] = useState(blank);
  async function change(): Promise<void> {
    const { again, ...body } = typed;
    if (again !== body.newPassword) throw fieldProblem('again', texts.twoNewPasswordsDiffer);
    await ask(api.POST('/users/me/password', { body }));
    setTyped(blank);
    toast(t(texts.yourPasswordChanged));
  }
  const field = (name: keyof typeof blank, label: string): ReactNode => (
    <TextField
      name={name}
      label={label}
      type="password"
      autoComplete={name === 'currentPassword' ? 'current-password' : 'new-password'}
      value={typed[name]}
      onChange={(value) => setTyped({ ...typed, [name]: value })}
    />
  );
  return (
    <Card title={t(texts.password)}>
      <Form onSubmit={change}>
        {field('currentPassword', t(texts.currentPassword))}
        {field('newPassword', t(texts.newPasswordCharactersOr))}
        {field('again', t(texts.newPasswordAgain))}
        <Submit>{t(texts.changePassword)}</Submit>
      </Form>
    </Card>
  );
}
