import type { ReactNode } from 'react';
import { language, t } from '../shell/language.js';
import { useStore } from '../shell/store.js';
import { theme } from '../shell/theme.js';
import { Choice } from '../ui/choices.js';

export function LanguageChoice(): ReactNode {
  return (
    <Choice
      name="language"
      label={t({ hu: 'Nyelv', en: 'Language' })}
      options={[
        { value: 'hu', label: <span lang="hu">Magyar</span> },
        { value: 'en', label: <span lang="en">English</span> },
      ]}
      value={useStore(language)}
      onChange={language.set}
    />
  );
}

export function ThemeChoice(): ReactNode {
  return (
    <Choice
      name="theme"
      label={t({ hu: 'Téma', en: 'Theme' })}
      options={[
        { value: 'system', label: t({ hu: 'Automatikus', en: 'Automatic' }) },
        { value: 'light', label: t({ hu: 'Világos', en: 'Light' }) },
        { value: 'dark', label: t({ hu: 'Sötét', en: 'Dark' }) },
      ]}
      value={useStore(theme)}
      onChange={theme.set}
    />
  );
}
