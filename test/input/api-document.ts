import { Ajv } from 'ajv';
import addFormats from 'ajv-formats';

/** OpenAPI 3.0 says `nullable` where JSON Schema wants an alternative. */
function asJsonSchema(_key: string, value) {
  if (value?.nullable !== true) return value;
  const { nullable, ...schema } = value;
  return { anyOf: [schema, { type: 'null' }] };
}

/** The server's own OpenAPI document: its operations, and a check of any value against one of its schemas. */
export function readDocument(served: object) {
  const { paths, components } = JSON.parse(JSON.stringify(served), asJsonSchema);
  const ajv = addFormats(
    new Ajv({ strict: false, logger: false, inlineRefs: false, code: { optimize: false } }),
  ).addSchema({ components }, 'api');
  const validators = new Map();
  return {
    operations: Object.entries(paths).flatMap(([path, methods]) =>
      Object.entries(methods).map(([verb, operation]) => {
        const method = verb.toUpperCase();
        const [[bodyType, { schema: bodySchema }] = ['', {}]] = Object.entries(
          operation.requestBody?.content ?? {},
        );
        const name = `${method} ${path.replace('/api/v1', '')}`;
        return { ...operation, name, method, path, bodySchema, takesJson: bodyType === 'application/json' };
      }),
    ),
    resolve: ({ $ref }) => components.schemas[$ref.split('/').at(-1)],
    /** Where the value breaks the schema; null if it does not. */
    breach(schema: object, value: unknown) {
      if (!validators.has(schema)) {
        validators.set(
          schema,
          ajv.compile(JSON.parse(JSON.stringify(schema).replaceAll('"#/components', '"api#/components'))),
        );
      }
      const validate = validators.get(schema);
      return validate(value) ? null : JSON.stringify(validate.errors.slice(0, 2));
    },
  };
}
