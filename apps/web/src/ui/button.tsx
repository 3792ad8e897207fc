import { Download } from 'lucide-react';
import { useRef, useState, type ComponentProps, type ReactNode } from 'react';
import { Link } from 'wouter';
import { download } from '../api/download.js';
import { problemOf } from '../api/problem.js';
import { toast } from './toast.js';

export interface Look {
  tone?: 'primary' | 'danger' | 'quiet';
  /** Full width, and tall enough for a glove. */
  large?: boolean;
}

const classOf = ({ tone, large }: Look): string =>
  ['button', tone, large && 'large'].filter(Boolean).join(' ');

export function Button({ tone, large, ...rest }: Look & ComponentProps<'button'>): ReactNode {
  return <button type="button" className={classOf({ tone, large })} {...rest} />;
}

export function LinkButton({
  href,
  children,
  ...look
}: Look & { href: string; children: ReactNode }): ReactNode {
  return (
    <Link href={href} className={classOf(look)}>
      {children}
    </Link>
  );
}

/** Runs `action` once however often it is tapped meanwhile, and says so if it fails. */
export function ActionButton({
  action,
  ...rest
}: Look & Omit<ComponentProps<'button'>, 'onClick'> & { action: () => Promise<unknown> }): ReactNode {
  const running = useRef(false);
  const [busy, setBusy] = useState(false);
  async function run(): Promise<void> {
    if (running.current) return;
    setBusy((running.current = true));
    try {
      await action();
    } catch (error) {
      toast(problemOf(error).message, 'danger');
    }
    setBusy((running.current = false));
  }
  return <Button aria-busy={busy} onClick={() => void run()} {...rest} />;
}

export function DownloadButton({
  path,
  name,
  children,
  ...look
}: Look & { path: string; name: string; children: ReactNode }): ReactNode {
  return (
    <ActionButton action={() => download(path, name)} {...look}>
      <Download /> {children}
    </ActionButton>
  );
}
