import type { ReactNode } from 'react';
import { problemOf } from '../api/problem.js';
import type { Query } from '../api/use-get.js';
import { t } from '../state/language.js';
import { Button, LinkButton } from './button.js';
import { Notice } from './notice.js';
import { Page } from './page.js';
import texts from './texts.json' with { type: 'json' };

export function Loading(): ReactNode {
  return (
    <p className="loading" role="status">
      {t(texts.loading)}
    </p>
  );
}

export function Empty({ children }: { children: ReactNode }): ReactNode {
  return <p className="empty">{children}</p>;
}

export function Failed({ error, retry }: { error: unknown; retry?: () => unknown }): ReactNode {
  const problem = problemOf(error);
  const action = retry && problem.passing && (
    <Button onClick={() => void retry()}>{t(texts.tryAgain)}</Button>
  );
  return (
    <Notice tone="danger" live action={action}>
      {problem.message}
    </Notice>
  );
}

export type Draw<Data> = (data: Data) => ReactNode;

/** Loading, failed or the data. After a failed refresh the old data stays, under a notice that it is old. */
export function Loaded<Data>({ query, children }: { query: Query<Data>; children: Draw<Data> }): ReactNode {
  const { data, error, mutate } = query;
  if (data === undefined) return error ? <Failed error={error} retry={mutate} /> : <Loading />;
  return (
    <>
      {error && (
        <Notice tone="warning" live>
          <strong>{t(texts.mayBeOutdated)}</strong> {error.message}
        </Notice>
      )}
      {children(data)}
    </>
  );
}

export function NotFound(): ReactNode {
  return (
    <Page title={t(texts.thereNoSuchScreen)} narrow>
      <Empty>{t(texts.checkTheAddress)}</Empty>
      <LinkButton href="/">{t(texts.toHomeScreen)}</LinkButton>
    </Page>
  );
}
