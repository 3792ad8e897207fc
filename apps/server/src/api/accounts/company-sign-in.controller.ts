import { Body, Controller, Get, Post, Req, Res } from '@nestjs/common';
import { ApiOperation, ApiResponse, ApiTags } from '@nestjs/swagger';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { z } from 'zod';
import type { Outcome } from '#identity/oidc/oidc-sign-in';
import { type NewSession, newSessionSchema } from '#identity/sessions';
import { text } from '#rulebook/input/text';
import { challenge, Open } from '../../http/access.js';
import { Answers, MayRefuse } from '../../http/answers.js';
import { CompanySignIn } from './company-sign-in.js';

const optionsSchema = z
  .object({
    oidc: z
      .object({ label: z.string().nullable(), url: z.string().describe('Where to send the browser.') })
      .nullable(),
  })
  .meta({ id: 'SignInOptions' });

const codeSchema = z.strictObject({ code: text(200) });

@ApiTags('Sessions')
@Controller('sessions')
@Open()
export class CompanySignInController {
  constructor(private readonly company: CompanySignIn) {}

  @Get('options')
  @Answers(optionsSchema, { summary: 'Whether company sign-in is on' })
  options(): z.infer<typeof optionsSchema> {
    const { settings, routesUrl } = this.company;
    return { oidc: settings ? { label: settings.label ?? null, url: `${routesUrl}/start` } : null };
  }

  @Get('oidc/start')
  @ApiOperation({ summary: 'Send the browser to the identity provider' })
  @MayRefuse
  @ApiResponse({ status: 303, description: 'To the provider, or to `/?sign-in-error=unavailable`.' })
  async start(@Res() reply: FastifyReply): Promise<void> {
    const started = await (await this.company.flow()).start();
    if (started) this.company.cookie.write(reply, started.browserSecret);
    redirect(reply, started?.url ?? this.appUrl({ error: 'unavailable' }));
  }

  @Get('oidc/callback')
  @ApiOperation({ summary: 'Where the identity provider sends the browser back' })
  @MayRefuse
  @ApiResponse({ status: 303, description: 'To `/?sign-in-code=…` or `/?sign-in-error=…`.' })
  async callback(@Req() request: FastifyRequest, @Res() reply: FastifyReply): Promise<void> {
    const flow = await this.company.flow();
    const answer = new URL(request.url, this.company.publicUrl).searchParams;
    redirect(reply, this.appUrl(await flow.finish(this.company.cookie.read(request), answer)));
  }

  @Post('oidc')
  @Answers(newSessionSchema, { summary: 'Finish a company sign-in', status: 201 })
  async redeem(
    @Body({ schema: codeSchema }) { code }: z.infer<typeof codeSchema>,
    @Req() request: FastifyRequest,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<NewSession> {
    const session = await (await this.company.flow()).redeem(code, this.company.cookie.read(request));
    if (!session) throw challenge(reply, 'invalid-code');
    return session;
  }

  private appUrl(outcome: Outcome): string {
    const query = 'code' in outcome ? `sign-in-code=${outcome.code}` : `sign-in-error=${outcome.error}`;
    return `${this.company.publicUrl}/?${query}`;
  }
}

function redirect(reply: FastifyReply, url: string): void {
  void reply.header('cache-control', 'no-store').redirect(url, 303);
}
