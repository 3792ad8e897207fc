import { CircleUser, Moon, Sun } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link, useLocation } from 'wouter';
import { useAccount } from '../api/session.js';
import { t } from '../state/language.js';
import { useStore } from '../state/store.js';
import { theme } from '../state/theme.js';
import { areas } from './areas.js';
import texts from './texts.json' with { type: 'json' };

export function TopBar(): ReactNode {
  const { name, roles } = useAccount();
  const [path] = useLocation();
  const own = areas.filter(({ role }) => roles.includes(role));
  return (
    <header className="top-bar">
      <a className="skip" href="#main">
        {t(texts.skipToContent)}
      </a>
      <Link className="brand" href="/">
        <img src="/icon.svg" alt="" width={32} height={32} />
        Footplate
      </Link>
      {own.length > 1 && (
        <nav aria-label={t(texts.areas)}>
          {own.map((area) => (
            <Link key={area.path} href={area.path} aria-current={path.startsWith(area.path) || undefined}>
              {t(area.label)}
            </Link>
          ))}
        </nav>
      )}
      <ThemeSwitch />
      <Link className="who" href="/account" aria-label={`${t(texts.account)}: ${name}`}>
        <CircleUser />
        <span>{name}</span>
      </Link>
    </header>
  );
}

function ThemeSwitch(): ReactNode {
  const chosen = useStore(theme);
  const dark = chosen === 'system' ? matchMedia('(prefers-color-scheme: dark)').matches : chosen === 'dark';
  const label = dark ? texts.lightTheme : texts.darkTheme;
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
