import { RelayClient } from './client.ts';
import type { Dial } from './transport.ts';
import type { Connect, ConnectOptions } from './types.ts';

/** Makes `connect` for a runtime, which knows how to reach an address and what to do without one. */
export function connectBy(route: (address: string | undefined, options: ConnectOptions) => Dial): Connect {
  return async (first?: string | ConnectOptions, second?: ConnectOptions) => {
    const address = typeof first === 'string' ? first : undefined;
    const options = (typeof first === 'object' ? first : second) ?? {};
    return RelayClient.connect(route(address, options), options);
  };
}
