import type { FastifyReply } from 'fastify';
import { Refusal } from '#identity/refusal';

const causes = {
  'not-signed-in': {
    hu: 'Ehhez be kell jelentkezni. A tokent az Authorization: Bearer fejlécben küldje.',
    en: 'Sign in first, and send the token in the Authorization: Bearer header.',
  },
  'invalid-token': {
    hu: 'A token lejárt, visszavonták vagy ismeretlen. Jelentkezzen be újra.',
    en: 'The token has expired, was revoked or is unknown. Sign in again.',
  },
  'wrong-credentials': {
    hu: 'Hibás felhasználónév vagy jelszó.',
    en: 'The username or the password is wrong.',
  },
  'invalid-code': {
    hu: 'A belépési kód lejárt, már felhasználták, vagy másik böngészőhöz tartozik. Jelentkezzen be újra.',
    en: 'The sign-in code has expired, was used or belongs to another browser. Sign in again.',
  },
};

/** A 401 to throw, with the header that RFC 9110, 15.5.2 asks for. */
export function challenge(reply: FastifyReply, cause: keyof typeof causes): Refusal {
  const error = cause === 'invalid-token' ? ', error="invalid_token"' : '';
  void reply.header('www-authenticate', `Bearer realm="Footplate"${error}`);
  return new Refusal(401, cause, causes[cause]);
}
