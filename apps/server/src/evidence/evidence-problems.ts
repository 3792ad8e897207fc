import { EvidenceFault } from '#evidence/evidence-fault';
import { KeyUnusable } from '#evidence/log/key-file';
import { HttpProblem } from '../http/problem.js';

export const sealingBehind = Object.assign(
  new HttpProblem(503, 'sealing-behind', {
    hu: 'A legújabb események lepecsételése még tart. Próbálja újra.',
    en: 'The newest events are still being sealed. Try again.',
  }),
  { retryAfterSeconds: 2 },
);

const noKey = new HttpProblem(503, 'signing-key-unusable', {
  hu: 'Ennek a kiszolgálónak nincs meg a napló aláírókulcsa. Az üzemeltető a kiszolgáló naplójában találja az okát.',
  en: "This server does not have the log's signing key. Its operator will find the cause in the server's log.",
});

/** The answer that an error of the evidence library calls for. Any other error stays as it is. */
export function asProblem(error: unknown): unknown {
  if (error instanceof KeyUnusable) return noKey;
  if (!(error instanceof EvidenceFault)) return error;
  return new HttpProblem(409, 'evidence-broken', {
    hu: `A tárolt adatok eltérnek a lepecsételtektől; futtassa a footplate verify parancsot. (${error.message})`,
    en: `The stored data differs from what was sealed; run footplate verify. (${error.message})`,
  });
}

export function throwAsProblem(error: unknown): never {
  throw asProblem(error);
}
