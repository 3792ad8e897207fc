import type { ReactNode } from 'react';
import type { Fitness, Limits, TrainLimits } from '#rulebook/limits';
import { t } from '../../shell/language.js';
import { Badge, FitnessBadge, lookOf } from '../../ui/badges.js';
import { LimitsPanel } from '../../ui/limits-panel.js';

// An old reading keeps its limits, but an old `fit` loses its colour, its tick and its word.

export const wasFit = (): ReturnType<typeof lookOf> => ({
  ...lookOf('unknown'),
  label: t({ hu: 'Nem megerősített', en: 'Unconfirmed' }),
});

export function LastKnownBadge({ fitness, stale }: { fitness: Fitness; stale: boolean }): ReactNode {
  if (!stale || fitness !== 'fit') return <FitnessBadge fitness={fitness} />;
  const { Icon, label } = wasFit();
  return (
    <Badge>
      <Icon /> {label}
    </Badge>
  );
}

interface Props {
  limits: Limits;
  trainLimits?: TrainLimits;
  stale: boolean;
  children?: ReactNode;
}

export function LastKnownLimits({ stale, ...panel }: Props): ReactNode {
  if (!stale || panel.limits.fitness !== 'fit') return <LimitsPanel {...panel} />;
  return (
    <LimitsPanel {...panel} limits={{ ...panel.limits, fitness: 'unknown' }} headline={wasFit().label} />
  );
}
