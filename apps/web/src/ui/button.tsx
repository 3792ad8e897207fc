import { Download, Plus } from 'lucide-react';
import { useRef, useState, type ComponentProps, type ReactNode } from 'react';
import { Link } from 'wouter';
import { download } from '../api/download.js';
import { problemOf } from '../api/problem.js';
import { toast } from './toast.js';

interface Look {
  children?: ReactNode;
  tone?: 'primary' | 'danger' | 'quiet';
  /** Full width, and tall enough for a glove. */
  large?: boolean;
}

const classOf = ({ tone, large }: Look): string =>
  ['button', tone, large && 'large'].filter(Boolean).join(' ');

export type ButtonProps = Look & ComponentProps<'button'>;

export function Button({ tone, large, ...rest }: ButtonProps): ReactNode {
  return <button type="button" className={classOf({ tone, large })} {...rest} />;
}

export function AddButton({ children, ...rest }: ButtonProps): ReactNode {
  return (
    <Button tone="primary" {...rest}>
      <Plus /> {children}
    </Button>
  );
}

export function LinkButton({ href, children, ...look }: Look & { href: string }): ReactNode {
  return (
    <Link href={href} className={classOf(look)}>
      {children}
    </Link>
  );
}

type ActionProps = Omit<ButtonProps, 'onClick'> & { action: () => Promise<unknown> };
type DownloadProps = Look & { path: string; name: string };

/** Runs `action` once however often it is tapped meanwhile, and says so if it fails. */
export function ActionButton({ action, ...rest }: ActionProps): ReactNode {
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

export function DownloadButton({ path, name, children, ...look }: DownloadProps): ReactNode {
  return (
    <ActionButton action={() => download(path, name)} {...look}>
      <Download /> {children}
    </ActionButton>
  );
}
