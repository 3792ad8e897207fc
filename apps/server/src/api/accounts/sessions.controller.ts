import { Body, Controller, Delete, Get, Post, Req, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { z } from 'zod';
import { deviceDays, PasswordSignIn } from '#identity/password-sign-in';
import { newSecret } from '#identity/secrets';
import { type NewSession, newSessionSchema, type Session, Sessions, sessionSchema } from '#identity/sessions';
import { challenge, Open, SignedIn, Token } from '../../http/access.js';
import { Answers } from '../../http/answers.js';
import { password, username } from './fields.js';
import { SecretCookie } from './secret-cookie.js';

const credentialsSchema = z.strictObject({ username, password });

const deviceCookie = new SecretCookie('footplate-device', {
  maxAge: deviceDays * 86_400,
  sameSite: 'strict',
});

@ApiTags('Sessions')
@Controller('sessions')
export class SessionsController {
  constructor(
    private readonly passwords: PasswordSignIn,
    private readonly sessions: Sessions,
  ) {}

  @Post()
  @Open()
  @Answers(newSessionSchema, { summary: 'Sign in with a password', status: 201 })
  async signIn(
    @Body({ schema: credentialsSchema }) credentials: z.infer<typeof credentialsSchema>,
    @Req() request: FastifyRequest,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<NewSession> {
    const device = deviceCookie.read(request) ?? newSecret();
    const session = await this.passwords.signIn({ ...credentials, address: request.ip, device });
    if (!session) throw challenge(reply, 'wrong-credentials');
    deviceCookie.write(reply, device);
    return session;
  }

  @Get('current')
  @SignedIn()
  @Answers(sessionSchema, { summary: 'Who is signed in, and until when' })
  async current(@Token() token: string, @Res({ passthrough: true }) reply: FastifyReply): Promise<Session> {
    const session = await this.sessions.find(token);
    if (!session) throw challenge(reply, 'invalid-token');
    return session;
  }

  @Delete('current')
  @SignedIn()
  @Answers(sessionSchema, { summary: 'Sign out' })
  async signOut(@Token() token: string, @Res({ passthrough: true }) reply: FastifyReply): Promise<Session> {
    const session = await this.sessions.end(token);
    if (!session) throw challenge(reply, 'invalid-token');
    return session;
  }
}
