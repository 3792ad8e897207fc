import { randomUUID } from 'node:crypto';
import type { Readable } from 'node:stream';
import { QueryBus } from '@nestjs/cqrs';
import type { EventStore, StoredEvent } from '#event-store/event-store';
import { AttachmentStore } from '#evidence/attachments/attachment-store';
import { dossierFiles, type ProofLine } from '#evidence/dossier/format';
import { proveEvents } from '#evidence/dossier/prove-events';
import { type DossierFile, writeDossier } from '#evidence/dossier/write-dossier';
import { attachmentIn, readEnvelope } from '#evidence/envelope';
import { EvidenceFault } from '#evidence/evidence-fault';
import { EvidenceLog } from '#evidence/log/evidence-log';
import { Sealer } from '#evidence/log/sealer';
import type { Checkpoint } from '#evidence/notes/checkpoint';
import { shortReferenceOf } from '#logbook/occurrence/reference';
import type { EventFilters } from '#projections/events/list-events';
import { Refusal } from '#rulebook/refusal';
import type { Actor } from '#rulebook/vocabulary/actor';
import { fill, type Language } from '#rulebook/wording';
import texts from '../texts.json' with { type: 'json' };
import { type Cover, ReadableFiles } from './readable-files.js';
import { SelectedEvents } from './selected-events.js';

const mostAtOnce = 4;
/** So many are checked before the answer begins. After that, a fault can only cut the download off. */
const checkedFirst = 1000;
const newline = Buffer.from('\n');

const busy = new Refusal(503, 'dossiers-busy', fill(texts.dossiersBusy, { mostAtOnce }), {
  retryAfterSeconds: 10,
});

type OpenedDossier = { reference: string; stream: Readable };

/** Makes dossiers as they are downloaded. It reads the events once for each file, a page at a time. */
export class Dossiers {
  private underWay = 0;

  constructor(
    private readonly store: EventStore,
    private readonly queries: QueryBus,
    private readonly log: EvidenceLog,
    private readonly sealer: Sealer,
    private readonly attachments: AttachmentStore,
    private readonly readable: ReadableFiles,
  ) {}

  async open(filters: EventFilters, reader: Actor, language: Language): Promise<OpenedDossier> {
    if (this.underWay >= mostAtOnce) throw busy;
    this.underWay++;
    try {
      const opened = await this.begin(filters, reader, language);
      opened.stream.once('close', () => this.underWay--);
      return opened;
    } catch (error) {
      this.underWay--;
      throw error;
    }
  }

  private async begin(filters: EventFilters, reader: Actor, language: Language): Promise<OpenedDossier> {
    const selection = await this.readable.describe(filters, reader);
    // The head comes first, so that the checkpoint covers every event up to it.
    const upTo = (await this.store.head()) ?? 0n;
    const checkpoint = await this.sealer.checkpoint();
    const signer = await this.log.signer((await this.log.head())!);
    const events = new SelectedEvents(this.queries, { ...filters, vehicle: selection.vehicle }, upTo);
    await this.checkBeginning(events, checkpoint);

    const asOf = new Date().toISOString();
    const reference = `D-${shortReferenceOf(randomUUID(), asOf)}`;
    const signed = {
      size: checkpoint.size,
      root: checkpoint.root.toString('base64'),
      publicKey: `${signer.publicKey}`,
    };
    const cover = { reference, selection, checkpoint: signed, asOf, reader, language };
    return { reference, stream: writeDossier(this.files(events, checkpoint, cover), signer) };
  }

  private async checkBeginning(events: SelectedEvents, checkpoint: Checkpoint): Promise<void> {
    let checked = 0;
    for await (const { page } of this.proved(events, checkpoint)) {
      for (const { bytes } of page) {
        const file = attachmentIn(readEnvelope(bytes));
        if (file) await this.attachments.check(file.sha256);
      }
      if ((checked += page.length) >= checkedFirst) return;
    }
  }

  private async *proved(
    events: SelectedEvents,
    checkpoint: Checkpoint,
  ): AsyncGenerator<{ page: StoredEvent[]; proofs: ProofLine[] }> {
    const wholeLog = Object.values(events.filters).every((filter) => filter === undefined);
    let next = 0;
    for await (const page of events.pages()) {
      const proofs = await proveEvents(this.log.tree, checkpoint, page);
      for (const { index } of proofs) {
        if (wholeLog ? index !== next : index < next) {
          throw new EvidenceFault(`Event no. ${Math.min(index, next) + 1} was removed or reordered.`);
        }
        next = index + 1;
      }
      yield { page, proofs };
    }
  }

  private async *files(
    events: SelectedEvents,
    checkpoint: Checkpoint,
    cover: Cover,
  ): AsyncGenerator<DossierFile> {
    yield { name: dossierFiles.checkpoint, content: [Buffer.from(checkpoint.note)] };
    yield { name: dossierFiles.key, content: [Buffer.from(`${cover.checkpoint.publicKey}\n`)] };
    yield { name: dossierFiles.events, content: this.eventLines(events), compress: true };
    yield { name: dossierFiles.proofs, content: this.proofLines(events, checkpoint), compress: true };
    yield* this.readable.files(events, cover);
  }

  private async *eventLines(events: SelectedEvents): AsyncGenerator<Buffer> {
    for await (const page of events.pages())
      yield Buffer.concat(page.flatMap(({ bytes }) => [bytes, newline]));
  }

  private async *proofLines(events: SelectedEvents, checkpoint: Checkpoint): AsyncGenerator<Buffer> {
    for await (const { proofs } of this.proved(events, checkpoint)) {
      yield Buffer.from(proofs.map((proof) => `${JSON.stringify(proof)}\n`).join(''));
    }
  }
}
