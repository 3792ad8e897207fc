import { type PropsWithChildren, type ReactNode, useEffect, useRef, useState } from 'react';
import { useSearchParams } from 'wouter';
import { navigate } from 'wouter/use-browser-location';
import type { Problem } from '../api/problem.js';
import { t, type Words } from '../state/language.js';
import { optionsOf } from '../ui/choices.js';
import { Select, TextField } from '../ui/fields.js';
import { FieldErrors } from '../ui/form.js';
import texts from './texts.json' with { type: 'json' };

/** Filters live in the address, so that a list can be shared as it is seen. */
export function useFilters<const Name extends string>(...names: Name[]): Partial<Record<Name, string>> {
  const [params] = useSearchParams();
  const set = names.filter((name) => params.get(name)?.trim());
  return Object.fromEntries(set.map((name) => [name, params.get(name)])) as Partial<Record<Name, string>>;
}

export function setFilters(values: Record<string, string | undefined>): void {
  const search = searchOf({ ...Object.fromEntries(new URLSearchParams(location.search)), ...values });
  if (search !== location.search) navigate(location.pathname + search, { replace: true });
}

/** `?a=b`, without what is empty. */
export function searchOf(values: Record<string, string | undefined>): string {
  const given = Object.entries(values).filter((pair): pair is [string, string] => Boolean(pair[1]));
  return given.length > 0 ? `?${new URLSearchParams(given)}` : '';
}

/** `problem` is the list's: what it says of a filter shows beside that filter. */
export function Filters({
  problem,
  children,
}: PropsWithChildren<{ problem?: Pick<Problem, 'errors'> }>): ReactNode {
  return (
    <div className="filters" role="search">
      <FieldErrors errors={problem?.errors}>{children}</FieldErrors>
    </div>
  );
}

interface TextProps {
  name: string;
  label: Words;
  /** A `search` applies while it is typed; a `text` on Enter or on leaving it, as half a number means nothing. */
  type?: 'search' | 'text' | 'date';
  placeholder?: string;
  /** The filters that cannot stand beside a new value of this one. */
  clears?: string[];
}

export function TextFilter({ name, label, type = 'text', placeholder, clears = [] }: TextProps): ReactNode {
  const applied = useFilters(name)[name] ?? '';
  const [typed, setTyped] = useState<string>();
  const timer = useRef<ReturnType<typeof setTimeout>>(undefined);
  useEffect(() => () => clearTimeout(timer.current), []);

  function apply(value = typed): void {
    clearTimeout(timer.current);
    if (value === undefined || value === (new URLSearchParams(location.search).get(name) ?? '')) return;
    setFilters({ ...Object.fromEntries(clears.map((other) => [other, undefined])), [name]: value });
  }
  return (
    <TextField
      {...{ name, type, placeholder }}
      label={t(label)}
      value={typed ?? applied}
      onChange={(value) => {
        setTyped(value);
        clearTimeout(timer.current);
        if (type !== 'text') timer.current = setTimeout(() => apply(value), 250);
      }}
      onKeyDown={({ key }) => key === 'Enter' && apply()}
      onBlur={() => {
        apply();
        setTyped(undefined);
      }}
    />
  );
}

interface SelectProps {
  name: string;
  label: Words;
  options: Record<string, Words>;
  /** What no filter is called. */
  none?: Words;
}

export function SelectFilter({ name, label, options, none = texts.all }: SelectProps): ReactNode {
  const value = useFilters(name)[name] ?? '';
  const unlisted = value && !Object.hasOwn(options, value) ? { [value]: value } : {};
  return (
    <Select
      name={name}
      label={t(label)}
      value={value}
      options={[{ value: '', label: t(none) }, ...optionsOf({ ...options, ...unlisted })]}
      onChange={(chosen) => setFilters({ [name]: chosen })}
    />
  );
}

export function PeriodFilter(): ReactNode {
  return (
    <div className="period">
      <TextFilter name="from" type="date" label={texts.from} />
      <TextFilter name="to" type="date" label={texts.to} />
    </div>
  );
}
