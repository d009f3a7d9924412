import * as z from 'zod';
import { choice, port, section, text, toggle } from '#shared/contract/fields.ts';

export const settings = section({
  enabled: toggle(false, { label: 'Vilundo', help: 'Lets those with an account chat.' }),
  ports: section({
    tcp: port(24202, { label: 'Vilundo port', help: 'Chat clients connect here.', transport: 'tcp' }),
  }),
  admitsGuests: toggle(true, {
    label: 'Guests may chat without an account',
    help: 'In a browser, under their party name, in the rooms that are open to everyone.',
  }),
  motd: text('Welcome to the party!', {
    label: 'Message of the day',
    help: 'Everyone sees this on logging in.',
    maxBytes: 1024,
    rule: z
      .string()
      .regex(
        /^[ -~\r\n]*$/,
        'must use only English letters, digits and punctuation, which is all Vilundo has',
      ),
  }),
  dialect: choice('document', {
    label: 'Dialect',
    help: 'Clients made for the original server expect a few shorter packets.',
    options: { document: 'As documented', original: 'Like the original server' },
  }),
});

export type VilundoSettings = z.output<typeof settings>;
