// Lets a test call functions in a program that runs in a namespace, a line of JSON each way.
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import type { Machine } from './namespaces.ts';

/** The program's half. */
export async function obey(orders: Record<string, (...args) => unknown>) {
  for await (const line of createInterface(process.stdin)) {
    const [ticket, order, ...args] = JSON.parse(line);
    console.log(JSON.stringify([`ticket ${ticket}`, await orders[order](...args)]));
  }
}

/** The test's half. */
export function remoteControl(machine: Machine, file: URL) {
  const program = machine.node(fileURLToPath(file));
  let tickets = 0;
  return async (order: string, ...args: unknown[]) => {
    const ticket = ++tickets;
    program.tell(JSON.stringify([ticket, order, ...args]));
    return JSON.parse(await program.line(`["ticket ${ticket}"`))[1];
  };
}
