import { ArrowLeft } from 'lucide-react';
import { type PropsWithChildren, type ReactNode, useEffect, useRef } from 'react';
import { Link, useLocation } from 'wouter';
import { t } from '../state/language.js';
import texts from './texts.json' with { type: 'json' };

interface PageProps {
  title: string;
  subtitle?: ReactNode;
  back?: string;
  actions?: ReactNode;
  /** One column, as for a form. */
  narrow?: boolean;
  children: ReactNode;
}

/** A screen. It names the tab, and takes the focus when it opens, as a page load would. */
export function Page({ title, subtitle, back, actions, narrow, children }: PageProps): ReactNode {
  const heading = useRef<HTMLHeadingElement>(null);
  const [path] = useLocation();
  useEffect(() => void (document.title = `${title} · Footplate`), [title]);
  useEffect(() => {
    scrollTo(0, 0);
    heading.current?.focus({ preventScroll: true });
  }, [path]);
  return (
    <div className={narrow ? 'page narrow' : 'page'}>
      <div className="page-head">
        {back && (
          <Link href={back} className="button quiet" aria-label={t(texts.back)}>
            <ArrowLeft />
          </Link>
        )}
        <div className="page-title">
          <h1 ref={heading} tabIndex={-1}>
            {title}
          </h1>
          {subtitle && <p className="muted">{subtitle}</p>}
        </div>
        {actions && <div className="row">{actions}</div>}
      </div>
      {children}
    </div>
  );
}

type CardProps = PropsWithChildren<{ title?: ReactNode; actions?: ReactNode }>;

export function Card({ title, actions, children }: CardProps): ReactNode {
  return (
    <section className="card">
      {title && (
        <div className="card-head">
          <h2>{title}</h2>
          {actions}
        </div>
      )}
      {children}
    </section>
  );
}

type Tab = { href: string; label: ReactNode };

/** An area's own navigation. The tab with the longest matching address is the current one. */
export function Tabs({ label, tabs }: { label: string; tabs: Tab[] }): ReactNode {
  const [path] = useLocation();
  const [current] = tabs
    .filter(({ href }) => path.startsWith(href))
    .sort((a, b) => b.href.length - a.href.length);
  return (
    <nav className="tabs" aria-label={label}>
      {tabs.map((tab) => (
        <Link key={tab.href} href={tab.href} aria-current={tab === current ? 'page' : undefined}>
          {tab.label}
        </Link>
      ))}
    </nav>
  );
}

/** Labelled values. A row without a value is left out. */
export function Details({ rows }: { rows: [label: string, value: ReactNode][] }): ReactNode {
  return (
    <dl className="details">
      {rows
        .filter(([, value]) => Boolean(value) || value === 0)
        .map(([label, value]) => (
          <div key={label}>
            <dt>{label}</dt>
            <dd>{value}</dd>
          </div>
        ))}
    </dl>
  );
}
