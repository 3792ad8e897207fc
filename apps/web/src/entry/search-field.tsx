import type { ReactNode } from 'react';
import { t } from '../state/language.js';
import { TextField } from '../ui/fields.js';
import texts from './texts.json' with { type: 'json' };

interface Props {
  value: string;
  onChange: (typed: string) => void;
  placeholder?: string;
}

/** It narrows a list as one types. Enter puts a phone's keyboard away, and submits no form. */
export function SearchField(props: Props): ReactNode {
  return (
    <TextField
      {...props}
      name="search"
      type="search"
      label={t(texts.search)}
      onKeyDown={(event) => {
        if (event.key !== 'Enter') return;
        event.preventDefault();
        if (matchMedia('(pointer: coarse)').matches) event.currentTarget.blur();
      }}
    />
  );
}

export function NothingFound(): ReactNode {
  return (
    <p className="empty" role="status">
      {t(texts.nothingFound)}
    </p>
  );
}
