import type { ReactNode } from 'react';
import { problemOf } from '../api/problem.js';
import type { Query } from '../api/use-get.js';
import { t } from '../shell/language.js';
import { Button, LinkButton } from './button.js';
import { Notice } from './notice.js';
import { Page } from './page.js';

export function Loading(): ReactNode {
  return (
    <p className="loading" role="status">
      {t({ hu: 'Betöltés…', en: 'Loading…' })}
    </p>
  );
}

export function Empty({ children }: { children: ReactNode }): ReactNode {
  return <p className="empty">{children}</p>;
}

export function Failed({ error, retry }: { error: unknown; retry?: () => unknown }): ReactNode {
  const problem = problemOf(error);
  const action = retry && problem.passing && (
    <Button onClick={() => void retry()}>{t({ hu: 'Újra', en: 'Try again' })}</Button>
  );
  return (
    <Notice tone="danger" live action={action}>
      {problem.message}
    </Notice>
  );
}

/** Loading, failed or the data. After a failed refresh the old data stays, under a notice that it is old. */
export function Loaded<Data>({
  query,
  children,
}: {
  query: Query<Data>;
  children: (data: Data) => ReactNode;
}): ReactNode {
  const { data, error, mutate } = query;
  if (data === undefined) return error ? <Failed error={error} retry={mutate} /> : <Loading />;
  return (
    <>
      {error && (
        <Notice tone="warning" live>
          <strong>
            {t({ hu: 'Az itt látható adatok elavultak lehetnek.', en: 'What you see may be out of date.' })}
          </strong>{' '}
          {error.message}
        </Notice>
      )}
      {children(data)}
    </>
  );
}

export function NotFound(): ReactNode {
  return (
    <Page title={t({ hu: 'Nincs ilyen oldal', en: 'There is no such screen' })} narrow>
      <Empty>{t({ hu: 'Ellenőrizze a címet.', en: 'Check the address.' })}</Empty>
      <LinkButton href="/">{t({ hu: 'A kezdőlapra', en: 'To the home screen' })}</LinkButton>
    </Page>
  );
}
