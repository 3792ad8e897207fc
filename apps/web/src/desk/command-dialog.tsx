import { type ReactNode, useState } from 'react';
import type { ClientPathsWithMethod, FetchOptions } from 'openapi-fetch';
import { api, ask } from '../api/client.js';
import type { paths } from '../api/schema.generated.js';
import { Problem } from '../api/problem.js';
import { t } from '../state/language.js';
import { Notice } from '../ui/notice.js';
import { FormDialog, type FormDialogProps } from './form-dialog.js';
import texts from './texts.json' with { type: 'json' };

/** What a command acts on. */
export interface Subject<Data> {
  data: Data;
  refresh: () => Promise<Data | undefined>;
}

export interface SubjectProps<Data> {
  subject: Subject<Data>;
  onClose: () => void;
}

/** Where a command goes, and what keeps it from overwriting a change or counting twice. */
export interface Request {
  path: Record<string, string | undefined>;
  headers: { 'idempotency-key': string };
  expectedRevision: number;
}

export interface CommandProps extends Omit<FormDialogProps, 'onSubmit'> {
  send: (request: Request) => Promise<unknown>;
}

type PostRoute = ClientPathsWithMethod<typeof api, 'post'>;
type Body<Route extends PostRoute> = Omit<
  NonNullable<FetchOptions<paths[Route]['post']>['body']>,
  'expectedRevision'
>;

/** A dialog's `send`. `body` is called on submitting, so it may throw beside a field. */
export function posting<Route extends PostRoute>(
  route: Route,
  body: () => Body<Route>,
): CommandProps['send'] {
  const post = api.POST as (route: string, init: object) => Promise<{ data?: unknown }>;
  return ({ path, headers, expectedRevision }) =>
    ask(post(route, { params: { path }, headers, body: { ...body(), expectedRevision } }));
}

export const isConflict = (error: unknown): boolean =>
  error instanceof Problem && error.code === 'revision-conflict';

export const changedMeanwhile = (): Problem => new Problem(409, 'revision-conflict', texts.changedMeanwhile);

export function News({ children }: { children: ReactNode }): ReactNode {
  return (
    <Notice tone="warning">
      <h3>{t(texts.whatHappenedMeanwhile)}</h3>
      {children}
    </Notice>
  );
}

interface Props<Data> extends CommandProps, SubjectProps<Data> {
  path: Request['path'];
  news: (before: Data, after: Data) => ReactNode;
}

/**
 * Sends the revision that was on the screen when the dialog opened, however the page behind it has moved on.
 * On a conflict it keeps what was typed, shows the `news`, and only then takes the newer revision.
 */
export function CommandDialog<Data extends { revision: number | null }>(props: Props<Data>): ReactNode {
  const { subject, path, news, send, children } = props;
  const [opened] = useState(subject.data);
  const [seen, setSeen] = useState(opened);

  async function submit(key: string): Promise<unknown> {
    let answer;
    try {
      answer = await send({
        path,
        expectedRevision: seen.revision ?? 0,
        headers: { 'idempotency-key': key },
      });
    } catch (error) {
      const newer = isConflict(error) && (await subject.refresh());
      if (!newer) throw error;
      setSeen(newer);
      throw changedMeanwhile();
    }
    await subject.refresh();
    return answer;
  }

  return (
    <FormDialog {...props} onSubmit={submit}>
      {seen !== opened && <News>{news(opened, seen)}</News>}
      {children}
    </FormDialog>
  );
}
