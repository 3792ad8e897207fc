import type { INestApplication } from '@nestjs/common';
import { DocumentBuilder, SwaggerModule, type OpenAPIObject } from '@nestjs/swagger';
import { languages } from '#rulebook/wording';
import { version } from '../runtime/version.js';

type Answer = { content: Record<string, unknown> };

const introduction = `An incident and defect log for railway traction. Sign in with \`POST /api/v1/sessions\` and send the token as a Bearer token.

Enums in answers may grow: read a limit that you do not know as the strictest.`;

/** Serves /docs and /openapi.json. The document is made when it is first asked for. */
export function serveOpenApi(app: INestApplication): void {
  SwaggerModule.setup('docs', app, () => describeApi(app), {
    jsonDocumentUrl: 'openapi.json',
    raw: ['json'],
    customSiteTitle: 'Footplate API',
    swaggerOptions: { validatorUrl: null },
  });
}

function describeApi(app: INestApplication): OpenAPIObject {
  const frame = new DocumentBuilder()
    .setTitle('Footplate')
    .setDescription(introduction)
    .setVersion(version)
    .addBearerAuth({ type: 'http', scheme: 'bearer', bearerFormat: 'opaque' })
    .addGlobalParameters({
      name: 'lang',
      in: 'query',
      required: false,
      description: 'The language of messages and PDFs; else Accept-Language decides, else hu.',
      schema: { type: 'string', enum: [...languages] },
    })
    .build();
  const document = SwaggerModule.createDocument(app, frame, {
    operationIdFactory: (controller, method) => `${controller.replace(/Controller$/, '')}_${method}`,
  });

  // Answers carry the caller's language alone.
  document.components!.schemas!.Wording = { type: 'string', description: 'Text in the caller’s language.' };
  for (const path of Object.values(document.paths)) {
    for (const { responses } of Object.values(path) as { responses: Record<string, Answer> }[]) {
      const problem = responses.default;
      if (problem) problem.content = { 'application/problem+json': problem.content['application/json'] };
    }
  }
  return document;
}
