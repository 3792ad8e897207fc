/** What in the newer OpenAPI document could break a program that was written against the older. */
export function breakingChanges(older, newer): string[] {
  const breaks: string[] = [];
  const compared = new Set<string>();
  const unless = (holds: unknown, where: string, what: string) =>
    holds || void breaks.push(`${where}: ${what}`);

  /** A schema's alternatives, each with one type. */
  function forms(document, schema) {
    if (schema.$ref) return forms(document, document.components.schemas[schema.$ref.split('/').at(-1)]);
    const orNull = schema.nullable ? [{ type: 'null' }] : [];
    const parts = schema.anyOf ?? schema.oneOf ?? schema.allOf;
    if (parts) return [...parts.flatMap((part) => forms(document, part)), ...orNull];
    return [...[schema.type].flat().map((type) => ({ ...schema, type })), ...orNull];
  }
  const takes = (wide, narrow) =>
    wide.type === undefined ||
    wide.type === narrow.type ||
    (wide.type === 'number' && narrow.type === 'integer');

  /** All that could be sent is still taken, and all that comes back is still of a known form. */
  function compare(was, now, where: string, sent: boolean) {
    const key = `${was.$ref} ${now.$ref} ${sent}`;
    if (was.$ref && compared.has(key)) return;
    compared.add(key);
    const [wasForms, nowForms] = [forms(older, was), forms(newer, now)];
    (sent ? wasForms : nowForms).forEach((narrow, place) => {
      const wides = sent ? nowForms : wasForms;
      const wide = [wides[place], ...wides].find((form) => form && takes(form, narrow));
      if (!unless(wide, where, sent ? `no longer takes ${narrow.type}` : `may now be ${narrow.type}`)) return;
      if (sent) compareForm(narrow, wide, where, sent);
      else compareForm(wide, narrow, where, sent);
    });
  }

  function compareForm(was, now, where: string, sent: boolean) {
    for (const [name, schema] of Object.entries(was.properties ?? {})) {
      if (unless(now.properties?.[name], where, `lost ${name}`))
        compare(schema, now.properties[name], `${where}.${name}`, sent);
    }
    if (was.items && now.items) compare(was.items, now.items, `${where}[]`, sent);
    const [needed, assured] = sent ? [now.required, was.required] : [was.required, now.required];
    for (const name of needed ?? [])
      unless(assured?.includes(name), where, `${name} is ${sent ? 'now' : 'no longer'} required`);
    if (now.enum)
      for (const value of was.enum ?? (sent ? ['any value'] : []))
        unless(now.enum.includes(value), where, `lost ${value}`);
    if (!sent) return;
    for (const bound of ['maximum', 'maxLength', 'maxItems'])
      unless((now[bound] ?? Infinity) >= (was[bound] ?? Infinity), where, `lower ${bound}`);
    for (const bound of ['minimum', 'minLength', 'minItems'])
      unless((now[bound] ?? -Infinity) <= (was[bound] ?? -Infinity), where, `higher ${bound}`);
    unless(!now.pattern || now.pattern === was.pattern, where, 'another pattern');
  }

  function compareContent(was, now, where: string, sent: boolean) {
    for (const [type, { schema }] of Object.entries(was?.content ?? {})) {
      if (unless(now?.content?.[type], where, `lost ${type}`) && schema)
        compare(schema, now.content[type].schema, where, sent);
    }
  }

  const asObject = (parameters = []) => ({
    properties: Object.fromEntries(parameters.map((one) => [`${one.in} ${one.name}`, one.schema])),
    required: parameters.filter(({ required }) => required).map((one) => `${one.in} ${one.name}`),
  });

  for (const [path, methods] of Object.entries(older.paths)) {
    for (const [method, was] of Object.entries(methods)) {
      const [where, now] = [`${method} ${path}`, newer.paths[path]?.[method]];
      if (!unless(now, where, 'is gone')) continue;
      const [wasRoles = [], nowRoles = []] = [was['x-roles'], now['x-roles']];
      const stillAdmits = wasRoles.length > 0 && wasRoles.every((role) => nowRoles.includes(role));
      unless(nowRoles.length === 0 || stillAdmits, where, 'admits fewer');
      compareForm(asObject(was.parameters), asObject(now.parameters), where, true);
      compareContent(was.requestBody, now.requestBody, `${where} body`, true);
      for (const [status, answer] of Object.entries(was.responses)) {
        if (unless(now.responses[status], where, `lost ${status}`))
          compareContent(answer, now.responses[status], `${where} ${status}`, false);
      }
    }
  }
  return breaks;
}
