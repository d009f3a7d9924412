import type { Problem } from '#shared/contract/snapshot.ts';
import { codeOf, Failure, messageOf } from '#shared/failure.ts';

/** Why a port did not open, and what to do about it. */
export function portProblem(error: unknown, port: NonNullable<Problem['port']>, bind: string): Problem {
  const name = `${port.transport === 'udp' ? 'UDP port' : 'Port'} ${port.number}`;
  const another = `choose another with the setting ${port.key}`;
  if (error instanceof Failure) return { text: `${name} stays closed. ${error.message}` };
  switch (codeOf(error)) {
    case 'EADDRINUSE':
      return {
        port,
        text: `${name} is in use: close the program that has it (perhaps another Partyline), or ${another}.`,
      };
    case 'EACCES':
    case 'EPERM':
      return { port, text: `${name} is forbidden on this computer: ${another}, above 1023.` };
    case 'EADDRNOTAVAIL':
    case 'EAFNOSUPPORT':
      return {
        text: `${name} cannot open, because ${bind} is not an address of this computer: listen on one that is.`,
      };
    default:
      return { port, text: `${name} cannot open (${messageOf(error)}): ${another}.` };
  }
}
