import { CircleCheck, Info, OctagonAlert, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { t, type Words } from '../state/language.js';

const icons = { info: Info, success: CircleCheck, warning: TriangleAlert, danger: OctagonAlert };
export type Tone = keyof typeof icons;

interface Props {
  tone?: Tone;
  /** Has a screen reader say it when it appears. */
  live?: boolean;
  action?: ReactNode;
  children: ReactNode;
}

export function Notice({ tone = 'info', live, action, children }: Props): ReactNode {
  const Icon = icons[tone];
  return (
    <div className={`notice tone-${tone}`} role={live ? 'alert' : undefined}>
      <Icon />
      <div>{children}</div>
      {action}
    </div>
  );
}

/** What is accepted, but looks like a mistake. */
export function Warnings({ warnings }: { warnings: { text: Words }[] }): ReactNode {
  return warnings.map(({ text }, index) => (
    <Notice key={index} tone="warning" live>
      {t(text)}
    </Notice>
  ));
}
