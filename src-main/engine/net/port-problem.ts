import { browsersRefuse } from '#shared/browser-ports.ts';
import type { Problem } from '#shared/contract/snapshot.ts';
import { codeOf, Failure, messageOf } from '#shared/failure.ts';

const HIGHEST_PRIVILEGED_PORT = 1023;

export interface Attempt {
  readonly port: NonNullable<Problem['port']>;
  readonly bind: string;
  /** Who needs the port, such as "Bomberman". */
  readonly title: string;
  /** Whether its clients can use no other. */
  readonly isFixed?: boolean;
}

/** Why a port did not open, and what to do about it. */
export function portProblem(error: unknown, attempt: Attempt, platform: string = process.platform): Problem {
  const { port, bind, title, isFixed } = attempt;
  const name = `${port.transport === 'udp' ? 'UDP port' : 'Port'} ${port.number}`;
  const movable = (cause: string, cure: string): Problem =>
    isFixed
      ? { text: `${name} ${cause}: ${title} needs that very port, so ${cure}.` }
      : {
          port,
          text: `${name} ${cause}: ${title} needs it, so ${cure}, or choose another port with the setting ${port.key}.`,
        };

  if (error instanceof Failure) return { text: `${name} stays closed. ${error.message}` };
  switch (codeOf(error)) {
    case 'EADDRINUSE':
      return movable('is in use', 'close the program that has it (perhaps another Partyline)');
    case 'EACCES':
    case 'EPERM':
      return movable(...whyForbidden(port.number, platform));
    case 'EADDRNOTAVAIL':
    case 'EAFNOSUPPORT':
      return {
        text: `${name} cannot open for ${title}, because ${bind} is not an address of this computer: listen on one that is.`,
      };
    default:
      return movable(`cannot open (${messageOf(error)})`, 'restart this computer');
  }
}

function whyForbidden(port: number, platform: string): [cause: string, cure: string] {
  // Windows has no privileged ports. It sets blocks of a hundred aside, and other ones after each restart.
  if (platform === 'win32')
    return [
      'is reserved by Windows, usually for Hyper-V, WSL or Docker, or is kept by another program',
      'restart this computer',
    ];
  return port <= HIGHEST_PRIVILEGED_PORT
    ? [`is for administrators, unlike those above ${HIGHEST_PRIVILEGED_PORT}`, 'give Partyline that right']
    : ['is forbidden by this computer’s security software or sandbox', 'allow it there'];
}

/** Why no browser will come to a port although it is open, if none will. */
export function browserProblem(port: Attempt['port']): Problem | undefined {
  const text = `Browsers refuse to use port ${port.number}, so guests cannot get in there: choose another port with the setting ${port.key}.`;
  return browsersRefuse(port.number) ? { port, text } : undefined;
}

/** Why a datagram could not be sent, and what to do about it. */
export function sendProblem(error: unknown, address: string, platform: string = process.platform): string {
  const code = codeOf(error) ?? messageOf(error);
  // This is also how macOS refuses a program that lacks the permission.
  const cure =
    platform === 'darwin' && ['EHOSTUNREACH', 'EPERM', 'EACCES'].includes(code)
      ? 'in System Settings, open Privacy & Security, then Local Network, and turn on Partyline or the terminal that runs it'
      : 'check that this computer is on the network, and that no firewall or VPN is in the way';
  return `cannot send to ${address} (${code}): ${cure}.`;
}
