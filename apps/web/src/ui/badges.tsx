import { CircleCheck, CircleHelp, OctagonX, TriangleAlert, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { fitnessLabels, obligationStateLabels, stateLabels } from '#rulebook/vocabulary/labels';
import type { Fitness } from '#rulebook/vocabulary/limits';
import { t } from '../state/language.js';
import type { Tone } from './notice.js';

type BadgeTone = Tone | 'neutral';

/** Each has a shape and a word beside its colour. */
const fitnessLooks: Record<Fitness, { tone: BadgeTone; Icon: LucideIcon }> = {
  fit: { tone: 'success', Icon: CircleCheck },
  unknown: { tone: 'neutral', Icon: CircleHelp },
  restricted: { tone: 'warning', Icon: TriangleAlert },
  unfit: { tone: 'danger', Icon: OctagonX },
};

/** A fitness that this version does not know reads as the strictest. */
export function lookOf(fitness: Fitness): { tone: BadgeTone; Icon: LucideIcon; label: string } {
  const known = fitness in fitnessLooks ? fitness : 'unfit';
  return { ...fitnessLooks[known], label: t(fitnessLabels[known]) };
}

export function Badge({ tone = 'neutral', children }: { tone?: BadgeTone; children: ReactNode }): ReactNode {
  return <span className={`badge tone-${tone}`}>{children}</span>;
}

export function FitnessBadge({ fitness }: { fitness: Fitness }): ReactNode {
  const { tone, Icon, label } = lookOf(fitness);
  return (
    <Badge tone={tone}>
      <Icon /> {label}
    </Badge>
  );
}

const stateTones = {
  open: 'warning',
  deferred: 'info',
  repaired: 'info',
  closed: 'neutral',
  withdrawn: 'neutral',
} as const;

export function StateBadge({ state }: { state: keyof typeof stateLabels }): ReactNode {
  return <Badge tone={stateTones[state]}>{t(stateLabels[state] ?? state)}</Badge>;
}

const obligationTones = {
  open: 'info',
  overdue: 'danger',
  done: 'success',
  waived: 'neutral',
  void: 'neutral',
} as const;

export function ObligationBadge({ state }: { state: keyof typeof obligationStateLabels }): ReactNode {
  return <Badge tone={obligationTones[state]}>{t(obligationStateLabels[state] ?? state)}</Badge>;
}
