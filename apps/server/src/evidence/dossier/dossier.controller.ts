import { Controller, Get, Query, Req, StreamableFile } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { FastifyRequest } from 'fastify';
import type { Principal } from '#identity/principal';
import { eventFiltersSchema, type EventFilters } from '#projections/events/list-events';
import type { Language } from '#rulebook/wording';
import { Allow, Caller } from '../../access/access.js';
import { AnswersFile } from '../../http/answers.js';
import { dispositionOf } from '../../http/file-answer.js';
import { Lang } from '../../http/language.js';
import { Installation } from '../../installation/installation.js';
import { throwAsProblem } from '../evidence-problems.js';
import { Dossiers } from './dossiers.js';

const zip = 'application/zip';
/** A reader that has vanished must not keep one of the few places for good. */
const stalledAfterMs = 5 * 60_000;

@ApiTags('Investigation')
@Controller('evidence/dossier')
@Allow('investigator')
export class DossierController {
  constructor(
    private readonly dossiers: Dossiers,
    private readonly installation: Installation,
  ) {}

  @Get()
  @AnswersFile(zip, 'The chosen events with their proofs, reports and attachments, as a signed ZIP')
  async dossier(
    @Query({ schema: eventFiltersSchema }) filters: EventFilters,
    @Caller() reader: Principal,
    @Lang() language: Language,
    @Req() request: FastifyRequest,
  ): Promise<StreamableFile> {
    const { log } = this.installation;
    request.raw.setTimeout(stalledAfterMs);
    const { reference, stream } = await this.dossiers.open(filters, reader, language).catch(throwAsProblem);
    log.info({ reference, account: reader.id, filters }, 'A dossier is being exported');
    stream.once('error', (err) => log.error({ err, reference }, 'A dossier was broken off'));
    const name = `${{ hu: 'dosszie', en: 'dossier' }[language]}-${reference}.zip`;
    return new StreamableFile(stream, { type: zip, disposition: dispositionOf('attachment', name) });
  }
}
