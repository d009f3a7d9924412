import { isLoopback } from './address.ts';

/** What to say before ports open, where the system may then ask a question whose wrong answer keeps guests out. */
export function firewallPrompt(platform: string, bind: string): string | undefined {
  if (isLoopback(bind)) return undefined;
  if (platform === 'win32')
    return 'If Windows asks about its firewall, allow both private and public networks.';
  if (platform === 'darwin')
    return 'If your Mac asks about incoming connections or the local network, choose Allow.';
  return undefined;
}
