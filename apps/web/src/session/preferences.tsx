import type { ReactNode } from 'react';
import { language, t } from '../state/language.js';
import { useStore } from '../state/store.js';
import { theme } from '../state/theme.js';
import { Choice, optionsOf } from '../ui/choices.js';
import texts from './texts.json' with { type: 'json' };

export function LanguageChoice(): ReactNode {
  return (
    <Choice
      name="language"
      label={t(texts.language)}
      options={[
        { value: 'hu', label: <span lang="hu">Magyar</span> },
        { value: 'en', label: <span lang="en">English</span> },
      ]}
      value={useStore(language)}
      onChange={language.set}
    />
  );
}

const themes = { system: texts.automatic, light: texts.light, dark: texts.dark };

export function ThemeChoice(): ReactNode {
  return (
    <Choice
      name="theme"
      label={t(texts.theme)}
      options={optionsOf(themes)}
      value={useStore(theme)}
      onChange={theme.set}
    />
  );
}
