import { CircleUser, Moon, Sun } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link, useLocation } from 'wouter';
import { useAccount } from '../session/session.js';
import { areas } from './areas.js';
import { t } from './language.js';
import { useStore } from './store.js';
import { theme } from './theme.js';

export function TopBar(): ReactNode {
  const { name, roles } = useAccount();
  const [path] = useLocation();
  const own = areas.filter(({ role }) => roles.includes(role));
  return (
    <header className="top-bar">
      <a className="skip" href="#main">
        {t({ hu: 'Ugrás a tartalomra', en: 'Skip to the content' })}
      </a>
      <Link className="brand" href="/">
        <img src="/icon.svg" alt="" width={32} height={32} />
        Footplate
      </Link>
      {own.length > 1 && (
        <nav aria-label={t({ hu: 'Munkaterületek', en: 'Areas' })}>
          {own.map((area) => (
            <Link key={area.path} href={area.path} aria-current={path.startsWith(area.path) || undefined}>
              {t(area.label)}
            </Link>
          ))}
        </nav>
      )}
      <ThemeSwitch />
      <Link className="who" href="/account" aria-label={`${t({ hu: 'Fiók', en: 'Account' })}: ${name}`}>
        <CircleUser />
        <span>{name}</span>
      </Link>
    </header>
  );
}

function ThemeSwitch(): ReactNode {
  const chosen = useStore(theme);
  const dark = chosen === 'system' ? matchMedia('(prefers-color-scheme: dark)').matches : chosen === 'dark';
  const label = dark ? { hu: 'Világos téma', en: 'Light theme' } : { hu: 'Sötét téma', en: 'Dark theme' };
  return (
    <button
      type="button"
      aria-label={t(label)}
      title={t(label)}
      onClick={() => theme.set(dark ? 'light' : 'dark')}
    >
      {dark ? <Sun /> : <Moon />}
    </button>
  );
}
