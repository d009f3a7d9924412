import { execFileSync, spawn, spawnSync, type SpawnOptions } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';

const PROJECT = fileURLToPath(new URL('../..', import.meta.url));

// Waits for its input to close, which happens however the process that made the namespace ends.
const JANITOR = 'read -r _; kill -KILL $(ip netns pids "$0"); ip netns delete "$0"';

const ip = (...args: string[]) => void execFileSync('ip', args, { stdio: 'pipe' });
const uniqueName = (label: string) => `partyline-${label}-${randomBytes(4).toString('hex')}`;

function probe() {
  if (process.platform !== 'linux') return 'network namespaces need Linux';
  const name = uniqueName('probe');
  try {
    ip('netns', 'add', name);
    ip('-n', name, 'link', 'add', 'near', 'type', 'veth', 'peer', 'name', 'far');
    ip('-n', name, 'link', 'add', 'switch', 'type', 'bridge');
    return undefined;
  } catch {
    return 'making network namespaces needs root and iproute2';
  } finally {
    spawnSync('ip', ['netns', 'delete', name]);
  }
}

/** Why namespaces cannot be made here, or undefined if they can. Tests use `labFor`. */
export const NO_NAMESPACES: string | undefined = probe();

/** A program running on a `Machine`. */
class Program {
  /** Every line of its standard output so far. */
  readonly lines: string[] = [];
  errors = '';
  readonly child;
  /** Its exit code, once it has ended and its output is all here. */
  readonly ended: Promise<number | null>;

  constructor(namespace: string, command: string[], options: SpawnOptions) {
    // `ip` becomes the program, so the child's pid and signals are the program's own.
    this.child = spawn('ip', ['netns', 'exec', namespace, ...command], { cwd: PROJECT, ...options });
    if (this.child.stdout) createInterface(this.child.stdout).on('line', (line) => this.lines.push(line));
    this.child.stderr?.on('data', (text) => (this.errors += text));
    this.ended = once(this.child, 'close').then(([code]) => code);
  }

  /** The first line of output that contains this text, whenever it comes. */
  async line(text: string) {
    for (let running = true; ;) {
      const found = this.lines.find((line) => line.includes(text));
      if (found !== undefined) return found;
      if (!running) throw new Error(`The program ended without printing "${text}". ${this.errors}`);
      running = await Promise.race([
        new Promise<boolean>((resolve) => this.child.stdout.once('data', () => resolve(true))),
        this.ended.then(() => false),
      ]);
    }
  }

  /** Writes a line to its standard input. */
  tell(line: string) {
    this.child.stdin.write(`${line}\n`);
  }

  stop(signal: NodeJS.Signals = 'SIGTERM') {
    this.child.kill(signal);
    return this.ended;
  }
}

export interface Adapter {
  name: string;
  address: string;
  /** Pulls the cable: nothing passes either way, and nobody is told. */
  cut(): void;
  mend(): void;
}

/** One network namespace: it has loopback, the adapters that `Lab.link` gives it, and no route out. */
export class Machine {
  readonly namespace: string;
  readonly adapters: Adapter[] = [];
  readonly #janitor;

  constructor(label: string) {
    this.namespace = uniqueName(label);
    this.#janitor = spawn('sh', ['-c', JANITOR, this.namespace], {
      detached: true,
      stdio: ['pipe', 'ignore', 'ignore'],
    });
    this.#janitor.unref();
    ip('netns', 'add', this.namespace);
    this.ip('link', 'set', 'lo', 'up');
  }

  /** Runs the `ip` command here. */
  ip(...args: string[]) {
    ip('-n', this.namespace, ...args);
  }

  run(command: string[], options: SpawnOptions = {}) {
    return new Program(this.namespace, command, options);
  }

  /** Runs a JavaScript or TypeScript file. */
  node(file: string, args: string[] = [], options: SpawnOptions = {}) {
    const loader = file.endsWith('.ts') ? ['--import', 'tsx'] : [];
    return this.run([process.execPath, ...loader, file, ...args], options);
  }

  /** Ends every program here and removes the namespace. */
  async remove() {
    if (this.#janitor.exitCode !== null) return;
    this.#janitor.ref();
    this.#janitor.stdin.end();
    await once(this.#janitor, 'exit');
  }
}

/** Machines and the networks between them, cut off from every real network. They never outlive this process. */
export class Lab {
  readonly #machines: Machine[] = [];
  #networks = 0;

  machine(label: string) {
    const machine = new Machine(label);
    this.#machines.push(machine);
    return machine;
  }

  /** Plugs the machines into a new switch with a subnet of its own, and returns the adapter that each one gained. */
  link(...machines: Machine[]): Adapter[] {
    const subnet = `10.99.${++this.#networks}`;
    const hub = this.machine('switch');
    hub.ip('link', 'add', 'switch', 'up', 'type', 'bridge', 'mcast_snooping', '0');
    return machines.map((machine, index) => {
      const [name, port, address] = [
        `eth${machine.adapters.length}`,
        `port${index}`,
        `${subnet}.${index + 1}`,
      ];
      hub.ip('link', 'add', port, 'type', 'veth', 'peer', 'name', name, 'netns', machine.namespace);
      hub.ip('link', 'set', port, 'master', 'switch', 'up');
      machine.ip('address', 'add', `${address}/24`, 'dev', name);
      machine.ip('link', 'set', name, 'up');
      // Programs that name no adapter send their multicast through the first.
      if (machine.adapters.length === 0) machine.ip('route', 'add', '224.0.0.0/4', 'dev', name);
      const adapter = {
        name,
        address,
        cut: () => hub.ip('link', 'set', port, 'nomaster'),
        mend: () => hub.ip('link', 'set', port, 'master', 'switch'),
      };
      machine.adapters.push(adapter);
      return adapter;
    });
  }

  async close() {
    await Promise.all(this.#machines.map((machine) => machine.remove()));
  }
}
