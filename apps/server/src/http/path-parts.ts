import { Param } from '@nestjs/common';
import { z } from 'zod';
import { text } from '#rulebook/input/text';

/** The `:id` of an occurrence or a shift. */
export const Id = (): ParameterDecorator => Param('id', { schema: z.guid().toLowerCase() });

/** A vehicle's `:number`, in any spelling. */
export const VehicleNumber = (): ParameterDecorator =>
  Param('number', { schema: text(60).describe('Twelve digits, a short form or an alias.') });

/** An event of a stream, by its revision. */
export const Revision = (): ParameterDecorator =>
  Param('revision', { schema: z.coerce.number().int().min(0).max(1e9) });
