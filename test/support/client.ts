export interface Answer {
  status: number;
  headers: Headers;
  /** Parsed if JSON, a string if text, else a Buffer. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- tests assert the shape
  body: any;
}

type HeaderValues = Record<string, string>;

const outsideThePrefix = /^\/(api\/|healthz|readyz|metrics|docs|openapi\.json)/;

/** Calls the API as one account, or as nobody. Paths are relative to /api/v1, except for those outside it. */
export class Client {
  constructor(
    readonly url: string,
    readonly token?: string,
  ) {}

  get(path: string, headers?: HeaderValues) {
    return this.request('GET', path, undefined, headers);
  }

  post(path: string, body: unknown = {}, headers?: HeaderValues) {
    return this.request('POST', path, body, headers);
  }

  /** A string or a Buffer is sent as it is, anything else as JSON. */
  async request(method: string, path: string, body?: unknown, headers: HeaderValues = {}): Promise<Answer> {
    const sent = new Headers(headers);
    if (this.token && !sent.has('authorization')) sent.set('authorization', `Bearer ${this.token}`);
    if (body !== undefined && !sent.has('content-type')) sent.set('content-type', 'application/json');
    const response = await fetch(`${this.url}${outsideThePrefix.test(path) ? '' : '/api/v1'}${path}`, {
      method,
      headers: sent,
      body: typeof body === 'string' || Buffer.isBuffer(body) ? body : JSON.stringify(body),
      redirect: 'manual',
    });
    return { status: response.status, headers: response.headers, body: await readBody(response) };
  }

  /** The same account, calling another server. */
  on(server: { url: string }) {
    return new Client(server.url, this.token);
  }
}

async function readBody(response: Response) {
  const bytes = Buffer.from(await response.arrayBuffer());
  const type = response.headers.get('content-type') ?? '';
  if (bytes.length > 0 && type.includes('json')) return JSON.parse(bytes.toString());
  return type.startsWith('text/') ? bytes.toString() : bytes;
}

/** The answer's body, if it has this status. Otherwise the failure shows the body. */
export function bodyOf(answer: Answer, status: number) {
  if (answer.status === status) return answer.body;
  throw new Error(`Expected ${status}, got ${answer.status}: ${JSON.stringify(answer.body)}`);
}

/** The value of a metric without labels. */
export const metricOf = async (client: Client, name: string) =>
  Number(new RegExp(`^footplate_${name} (.+)$`, 'm').exec(bodyOf(await client.get('/metrics'), 200))?.[1]);
