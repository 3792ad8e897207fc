import { awkwardTexts, damaged, oddValue } from './odd-values.js';

/** A request by the operation's schemas, before it is put on the wire. */
export async function sensibleRequest(operation, document, hints, roll) {
  const { pick, below } = roll;
  // Some requests are bare, and some give nearly every optional field.
  const share = pick([0, 1, 1, 3, 7]);
  const given = (required) => required || below(8) < share;

  function valueOf(schema, name: string) {
    if (name in hints) return hints[name];
    if (schema.$ref) return valueOf(document.resolve(schema), name);
    if (schema.allOf ?? schema.anyOf) return valueOf(pick(schema.allOf ?? schema.anyOf), name);
    if (schema.enum) return pick(schema.enum);
    const choices = /separated by commas: (.*)\.$/.exec(schema.description ?? '')?.[1].split(', ');
    if (choices) return [pick(choices), pick(choices)].join();
    switch (schema.type) {
      case 'object':
        return Object.fromEntries(
          Object.entries(schema.properties ?? {})
            .filter(([member]) => given(schema.required?.includes(member) || subjects.includes(member)))
            .map(([member, part]) => [member, valueOf(part, member)]),
        );
      case 'array':
        return Array.from({ length: (schema.minItems ?? 0) + below(3) }, () => valueOf(schema.items, ''));
      case 'integer':
      case 'number':
        return pick([schema.minimum, schema.maximum, Math.min(schema.maximum, schema.minimum + below(50))]);
      case 'boolean':
        return below(2) === 0;
      case 'null':
        return null;
      default:
        return [...pick(awkwardTexts)].slice(0, schema.maxLength).join('');
    }
  }

  const request = { path: {}, query: {}, header: {}, body: undefined };
  for (const { name, required, schema, in: place } of operation.parameters) {
    if (given(required)) request[place][name] = valueOf(schema, name);
  }
  if (operation.bodySchema)
    request.body = operation.takesJson ? valueOf(operation.bodySchema, '') : await hints.file();
  return request;
}

/** Optional in an occurrence's schema, though its kind requires one of them. */
const subjects = ['vehicle', 'train'];

function placesIn(value: unknown, path: string[]): string[][] {
  const members = typeof value === 'object' && value !== null ? Object.entries(value) : [];
  const stranger = value?.constructor === Object ? [[...path, 'stranger']] : [];
  return [path, ...stranger, ...members.flatMap(([key, member]) => placesIn(member, [...path, key]))];
}

/** Puts an odd value in one place of the request, and says where: `['body', 'facts', 'lengthMm']`. */
export function spoil(request, operation, roll): string[] {
  const { body } = request;
  const declared = Object.keys(operation.bodySchema?.properties ?? {}).map((name) => ['body', name]);
  const inBody = operation.takesJson
    ? [...declared, ...placesIn(body, ['body'])]
    : body
      ? Array(4).fill(['body'])
      : [];
  const place = roll.pick([
    ...operation.parameters.map((one) => [one.in, one.name]),
    ['query', 'stranger'],
    ...inBody,
  ]);
  const parent = place.slice(0, -1).reduce((part, key) => part[key], request);
  const before = parent[place.at(-1)];
  parent[place.at(-1)] = Buffer.isBuffer(before)
    ? damaged(roll, before)
    : structuredClone(oddValue(roll, before));
  return place;
}

const asText = (value: unknown) => (typeof value === 'object' ? JSON.stringify(value) : String(value));
const defined = (values: object) => Object.entries(values).filter(([, value]) => value !== undefined);
/** Cut to what Node's HTTP parser lets through; a lone surrogate goes as the bytes that it is not. */
const inAddress = (value: unknown) =>
  [...asText(value)]
    .slice(0, 600)
    .map((sign) => (/\p{Surrogate}/u.test(sign) ? '%ED%A0%80' : encodeURIComponent(sign)))
    .join('');

export function onTheWire({ path: template, method, takesJson }, { path, query, header, body }) {
  const parameters = defined(query).flatMap(([name, value]) =>
    [value].flat().map((one) => `${name}=${inAddress(one)}`),
  );
  const headers = Object.fromEntries(
    defined(header).map(([name, value]) => [
      name,
      asText(value)
        .replace(/[^ -~\xa0-\xff]/g, 'é')
        .slice(0, 600),
    ]),
  );
  if (body !== undefined)
    headers['content-type'] = takesJson ? 'application/json' : 'application/octet-stream';
  const address = template.replace(/\{(\w+)\}/g, (_, name) => inAddress(path[name]) || '%20');
  return {
    address: `${address}?${parameters.join('&')}`,
    method,
    headers,
    body: takesJson ? JSON.stringify(body) : body,
  };
}
