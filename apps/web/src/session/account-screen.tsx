import { LogOut } from 'lucide-react';
import { lazy, Suspense, useState, type ReactNode } from 'react';
import { useLocation } from 'wouter';
import { api, ask } from '../api/client.js';
import { fieldProblem } from '../api/problem.js';
import { t } from '../shell/language.js';
import { Button } from '../ui/button.js';
import { TextField } from '../ui/fields.js';
import { Form, Submit } from '../ui/form.js';
import { Card, Page } from '../ui/page.js';
import { toast } from '../ui/toast.js';
import { LanguageChoice, ThemeChoice } from './preferences.js';
import { roleLabels } from './role-labels.js';
import { useAccount } from './session.js';
import { signOut } from './sign-in.js';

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
    <Page title={t({ hu: 'Fiók', en: 'Account' })} back="/" narrow>
      <Suspense>{roles.includes('driver') && <QueueNotice />}</Suspense>
      <Card title={name}>
        <p className="muted">{[username, ...roles.map((role) => t(roleLabels[role]))].join(' · ')}</p>
        <Button onClick={leave}>
          <LogOut /> {t({ hu: 'Kijelentkezés', en: 'Sign out' })}
        </Button>
      </Card>
      <Card title={t({ hu: 'Ezen az eszközön', en: 'On this device' })}>
        <LanguageChoice />
        <ThemeChoice />
        <p className="muted">
          {t({ hu: 'Minden időpont budapesti idő.', en: 'All times are Budapest time.' })}
        </p>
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
    if (again !== body.newPassword) {
      throw fieldProblem('again', { hu: 'A két új jelszó eltér.', en: 'The two new passwords differ.' });
    }
    await ask(api.POST('/users/me/password', { body }));
    setTyped(blank);
    toast(t({ hu: 'A jelszava megváltozott.', en: 'Your password has been changed.' }));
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
    <Card title={t({ hu: 'Jelszó', en: 'Password' })}>
      <Form onSubmit={change}>
        {field('currentPassword', t({ hu: 'Jelenlegi jelszó', en: 'Current password' }))}
        {field(
          'newPassword',
          t({ hu: 'Új jelszó (legalább 8 karakter)', en: 'New password (8 characters or more)' }),
        )}
        {field('again', t({ hu: 'Az új jelszó még egyszer', en: 'The new password again' }))}
        <Submit>{t({ hu: 'Jelszó módosítása', en: 'Change password' })}</Submit>
      </Form>
    </Card>
  );
}
