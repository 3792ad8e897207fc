import { Controller, Get, Inject, Query, Req, StreamableFile } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { FastifyRequest } from 'fastify';
import type { Logger } from 'pino';
import { type EventFilters, eventFiltersSchema } from '#projections/events/list-events';
import { Dossiers } from '#reports/dossier/dossiers';
import type { Actor } from '#rulebook/vocabulary/actor';
import type { Language } from '#rulebook/wording';
import { Allow, Caller } from '../../http/access.js';
import { AnswersFile, dispositionOf } from '../../http/answers.js';
import { Lang } from '../../http/language.js';
import { logToken } from '../../runtime/tokens.js';
import texts from '../../texts.json' with { type: 'json' };

const zip = 'application/zip';
/** A reader that has vanished must not keep one of the few places for good. */
const stalledAfterMs = 5 * 60_000;

@ApiTags('Investigation')
@Controller('evidence/dossier')
@Allow('investigator')
export class DossierController {
  constructor(
    private readonly dossiers: Dossiers,
    @Inject(logToken) private readonly log: Logger,
  ) {}

  @Get()
  @AnswersFile(zip, 'The chosen events with their proofs, reports and attachments, as a signed ZIP')
  async dossier(
    @Query({ schema: eventFiltersSchema }) filters: EventFilters,
    @Caller() reader: Actor,
    @Lang() language: Language,
    @Req() request: FastifyRequest,
  ): Promise<StreamableFile> {
    const { log } = this;
    request.raw.setTimeout(stalledAfterMs);
    const { reference, stream } = await this.dossiers.open(filters, reader, language);
    log.info({ reference, account: reader.id, filters }, 'A dossier is being exported');
    stream.once('error', (err) => log.error({ err, reference }, 'A dossier was broken off'));
    const name = `${texts.dossier[language]}-${reference}.zip`;
    return new StreamableFile(stream, { type: zip, disposition: dispositionOf('attachment', name) });
  }
}
