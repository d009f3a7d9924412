import type { About, PortStatus } from '#shared/contract/snapshot.ts';

interface Step {
  readonly text: string;
  readonly command?: string;
}

/** How to let players through this system's firewall. */
export function firewallSteps({ platform, front }: About, ports: readonly PortStatus[]): Step[] {
  if (platform === 'win32') {
    const program = front === 'desktop' ? 'Partyline' : 'Node.js JavaScript Runtime';
    return [
      { text: 'Open the Start menu, type “Allow an app through Windows Firewall” and press Enter.' },
      { text: `Press “Change settings” and find ${program}. If it is missing, use “Allow another app”.` },
      { text: 'Tick Private, and Public too if Windows counts this network as public. Press OK.' },
    ];
  }
  if (platform === 'darwin') {
    const program = front === 'desktop' ? 'Partyline' : 'node';
    return [
      { text: 'Open System Settings, then Network, then Firewall. If it is off, it is not the cause.' },
      { text: 'Press Options, and turn off “Block all incoming connections”.' },
      { text: `Add ${program} with the + button, and choose “Allow incoming connections”.` },
      {
        text: `Then open Privacy & Security, then Local Network, and turn on ${front === 'desktop' ? 'Partyline' : 'your terminal'}.`,
      },
    ];
  }
  const rules = ports
    .filter(({ state }) => state === 'open')
    .map((port) => `${port.number}/${port.transport}`);
  if (rules.length === 0) return [{ text: 'Start hosting, and the commands for your ports appear here.' }];
  const forEachPort = (command: string): string => `for port in ${rules.join(' ')}; do sudo ${command}; done`;
  return [
    { text: 'On Ubuntu, Debian or Mint, run this in a terminal:', command: forEachPort('ufw allow $port') },
    {
      text: 'On Fedora or openSUSE, run this instead. It lasts until the computer restarts.',
      command: forEachPort('firewall-cmd --add-port=$port'),
    },
  ];
}
