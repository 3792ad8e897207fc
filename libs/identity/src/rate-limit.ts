import { RateLimiterMemory, RateLimiterRes } from 'rate-limiter-flexible';
import { Refusal } from '#rulebook/refusal';
import { fill } from '#rulebook/wording';
import texts from './texts.json' with { type: 'json' };

/** Requests a minute for one account or key. Each server counts for itself, so that it costs no write. */
export class RateLimit {
  private readonly limiter: RateLimiterMemory;

  constructor(private readonly perMinute: number) {
    this.limiter = new RateLimiterMemory({ points: perMinute, duration: 60 });
  }

  async count(id: string): Promise<void> {
    if (this.perMinute === 0) return;
    try {
      await this.limiter.consume(id);
    } catch (outcome) {
      if (!(outcome instanceof RateLimiterRes)) throw outcome;
      const seconds = Math.max(1, Math.ceil(outcome.msBeforeNext / 1000));
      const detail = fill(texts.rateLimited, { perMinute: this.perMinute, seconds });
      throw new Refusal(429, 'rate-limited', detail, { retryAfterSeconds: seconds });
    }
  }
}
