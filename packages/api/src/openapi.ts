import { z } from 'zod';
import { endpoint, type Endpoint, errorSchema, JSON_LINES_TYPE } from './endpoint.ts';

type Json = Record<string, unknown>;
type SchemaWriter = (schema: z.ZodType, io: 'input' | 'output') => z.core.JSONSchema.BaseSchema;

export const getOpenApi = endpoint({
  method: 'GET',
  path: '/api/openapi.json',
  summary: 'Describe this API as an OpenAPI 3.1 document',
  response: z.record(z.string(), z.unknown()),
});

export function openApiDocument(endpoints: readonly Endpoint[]): Json {
  const schemas: Json = {};
  const write = schemaWriter(schemas);
  const paths: Record<string, Json> = {};
  for (const each of endpoints) {
    const path = each.path.replace(/:(\w+)/g, '{$1}');
    paths[path] = { ...paths[path], [each.method.toLowerCase()]: operationOf(each, write) };
  }
  const failure = {
    description: 'The request failed',
    content: { 'application/json': { schema: write(errorSchema, 'output') } },
  };
  return {
    openapi: '3.1.0',
    info: { title: 'NLPQL Workbench', version: '1' },
    security: [{}, { token: [] }],
    paths,
    components: {
      schemas,
      responses: { failure },
      securitySchemes: { token: { type: 'http', scheme: 'bearer' } },
    },
  };
}

function operationOf(each: Endpoint, write: SchemaWriter): Json {
  const { summary, params, query, body, response } = each;
  return {
    summary,
    parameters: [...parametersOf(params, 'path', write), ...parametersOf(query, 'query', write)],
    ...(body && { requestBody: { required: true, content: contentOf(body, 'input', write) } }),
    responses: {
      200: { description: 'Success', content: contentOf(response, 'output', write) },
      default: { $ref: '#/components/responses/failure' },
    },
  };
}

function parametersOf(object: z.ZodObject | undefined, place: string, write: SchemaWriter): Json[] {
  if (!object) return [];
  const { properties = {}, required = [] } = write(object, 'input');
  return Object.entries(properties).map(([name, schema]) => ({
    name,
    in: place,
    required: required.includes(name),
    schema,
  }));
}

function contentOf(
  payload: NonNullable<Endpoint['body' | 'response']>,
  io: 'input' | 'output',
  write: SchemaWriter,
): Json {
  if (!('transfer' in payload)) return { 'application/json': { schema: write(payload, io) } };
  switch (payload.transfer) {
    case 'upload':
      return { 'application/octet-stream': {}, 'multipart/form-data': {} };
    case 'download':
      return Object.fromEntries(payload.mediaTypes.map((type) => [type, {}]));
    case 'lines':
      return { [JSON_LINES_TYPE]: { schema: write(payload.line, io) } };
  }
}

/** A recursive schema refers to its own root, so it moves to `components` and its links follow. */
function schemaWriter(components: Json): SchemaWriter {
  return (schema, io) => {
    const json = z.toJSONSchema(schema, { io, unrepresentable: 'any' });
    delete json.$schema;
    const text = JSON.stringify(json);
    if (!text.includes('"$ref":"#')) return json;
    const name = `Recursive${Object.keys(components).length + 1}`;
    const $ref = `#/components/schemas/${name}`;
    components[name] = JSON.parse(text.replaceAll('"$ref":"#', `"$ref":"${$ref}`));
    return { $ref };
  };
}
