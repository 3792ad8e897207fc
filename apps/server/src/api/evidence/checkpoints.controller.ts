import { Controller, Get, Query, StreamableFile } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { z } from 'zod';
import { EvidenceLog } from '#evidence/log/evidence-log';
import { Sealer, SealingBehind } from '#evidence/log/sealer';
import { Refusal } from '#rulebook/refusal';
import { fill } from '#rulebook/wording';
import { Staff } from '../../http/access.js';
import { Answers, AnswersFile } from '../../http/answers.js';
import texts from '../../texts.json' with { type: 'json' };

const treeSize = z.coerce.number().int().min(1);
const sizesSchema = z.strictObject({
  from: treeSize.describe("The earlier checkpoint's size."),
  to: treeSize.describe("The later checkpoint's size."),
});
const proofSchema = z.object({ from: z.int(), to: z.int(), proof: z.array(z.base64()) });

const plainText = (text: string): StreamableFile =>
  new StreamableFile(Buffer.from(text), { type: 'text/plain; charset=utf-8' });

/** These reveal how many events there are and nothing of what they say, so anyone on the staff can be a witness. */
@ApiTags('Investigation')
@Controller('evidence')
@Staff()
export class CheckpointsController {
  constructor(
    private readonly sealer: Sealer,
    private readonly log: EvidenceLog,
  ) {}

  @Get('checkpoint')
  @AnswersFile('text/plain', 'A signed checkpoint (C2SP tlog-checkpoint) over all that is recorded')
  async checkpoint(): Promise<StreamableFile> {
    return plainText((await this.sealer.checkpoint()).note);
  }

  @Get('key')
  @AnswersFile('text/plain', 'The public key that checks checkpoints and dossiers')
  async key(): Promise<StreamableFile> {
    const head = await this.log.head();
    if (!head) throw new SealingBehind();
    return plainText(`${head.publicKey.toString()}\n`);
  }

  @Get('consistency')
  @Answers(proofSchema, { summary: 'An RFC 6962 proof that the log only grew between two checkpoints' })
  async consistency(
    @Query({ schema: sizesSchema }) { from, to }: z.output<typeof sizesSchema>,
  ): Promise<z.output<typeof proofSchema>> {
    const { size } = await this.sealer.checkpoint();
    if (to > size) throw atMost('to', size);
    if (from > to) throw atMost('from', to);
    const proof = await this.log.tree.consistencyProof(from, to);
    return { from, to, proof: proof.map((hash) => hash.toString('base64')) };
  }
}

function atMost(field: string, most: number): Refusal {
  const detail = fill(texts.mustAtMostMost, { most });
  return new Refusal(422, 'invalid-input', detail, { field });
}
