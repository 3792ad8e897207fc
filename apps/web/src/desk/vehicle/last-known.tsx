import type { ReactNode } from 'react';
import type { Fitness } from '#rulebook/vocabulary/limits';
import { t } from '../../state/language.js';
import { Badge, FitnessBadge, lookOf } from '../../ui/badges.js';
import { LimitsPanel, type LimitsPanelProps } from '../../ui/limits-panel.js';
import texts from '../texts.json' with { type: 'json' };

// An old reading keeps its limits, but an old `fit` loses its colour, its tick and its word.

export const wasFit = (): ReturnType<typeof lookOf> => ({
  ...lookOf('unknown'),
  label: t(texts.unconfirmed),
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

export function LastKnownLimits({ stale, ...panel }: LimitsPanelProps & { stale: boolean }): ReactNode {
  if (!stale || panel.limits.fitness !== 'fit') return <LimitsPanel {...panel} />;
  return (
    <LimitsPanel {...panel} limits={{ ...panel.limits, fitness: 'unknown' }} headline={wasFit().label} />
  );
}
