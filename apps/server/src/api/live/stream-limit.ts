import { Refusal } from '#rulebook/refusal';
import { fill } from '#rulebook/wording';
import texts from '../../texts.json' with { type: 'json' };

const mostOnServer = 1000;
const mostForAccount = 20;
const retryAfterSeconds = 10;

const serverFull = new Refusal(503, 'too-many-streams', fill(texts.serverKeepsAtMost, { mostOnServer }), {
  retryAfterSeconds,
});

const accountFull = new Refusal(429, 'too-many-streams', fill(texts.accountMayAtMost, { mostForAccount }), {
  retryAfterSeconds,
});

/** Counts the live streams that are open on this server, and refuses one too many. */
export class StreamLimit {
  taken = 0;
  private readonly byAccount = new Map<string, number>();

  /** Returns how to give the place back. */
  take(account: string): () => void {
    if ((this.byAccount.get(account) ?? 0) >= mostForAccount) throw accountFull;
    if (this.taken >= mostOnServer) throw serverFull;
    this.count(account, 1);
    return () => this.count(account, -1);
  }

  private count(account: string, change: number): void {
    this.taken += change;
    const held = (this.byAccount.get(account) ?? 0) + change;
    if (held > 0) this.byAccount.set(account, held);
    else this.byAccount.delete(account);
  }
}
