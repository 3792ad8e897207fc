import { HttpProblem } from '../http/problem.js';

const mostOnServer = 1000;
const mostForAccount = 20;
const retryAfterSeconds = 10;

const serverFull = Object.assign(
  new HttpProblem(503, 'too-many-streams', {
    hu: `Egy kiszolgáló egyszerre legfeljebb ${mostOnServer} élő adatfolyamot tart nyitva.`,
    en: `A server keeps at most ${mostOnServer} live streams open.`,
  }),
  { retryAfterSeconds },
);

const accountFull = Object.assign(
  new HttpProblem(429, 'too-many-streams', {
    hu: `Egy fióknak egyszerre legfeljebb ${mostForAccount} élő adatfolyama lehet. Zárjon be egyet.`,
    en: `An account may have at most ${mostForAccount} live streams open. Close one.`,
  }),
  { retryAfterSeconds },
);

/** Counts the live streams that are open on this server, and refuses one too many. */
export class Seats {
  taken = 0;
  private readonly byAccount = new Map<string, number>();

  /** Returns how to give the seat back. */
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
