// PowerShell drops the `--` in `npm start -- --set brand=Den`, so npm takes the options for its own. It notes each
// in the environment, with "true" for a value that stood apart, and passes on only those loose values.
import { statSync } from 'node:fs';

/** @type {Record<string, (value: string) => boolean>} What each option's value looks like, the most telling first. */
const VALUE_SHAPES = {
  set: (value) => /^\w[\w.-]*=/.test(value),
  bind: (value) => /^(localhost|\d+(\.\d+){3}|[\da-f]*:[\da-f]*:.*)$/i.test(value),
  config: (value) => statSync(value, { throwIfNoEntry: false })?.isFile() ?? false,
  'data-dir': () => true,
};

/** @type {Record<string, [name: string, value: string]>} How npm notes each option that takes no value. */
const SWITCHES = {
  '--json': ['json', 'true'],
  '--announce': ['announce', 'true'],
  '--no-sandbox': ['sandbox', ''],
};

/** @type {(args: string[], env: NodeJS.ProcessEnv) => string[] | undefined} The options as typed, unless that is in doubt. */
export const recoverOptions = (args, env) => {
  if (env.npm_lifecycle_event !== 'start' || args.some((argument) => argument.startsWith('-'))) return args;
  /** @type {(name: string) => string | undefined} */
  const noted = (name) => env[`npm_config_${name.replace('-', '_')}`];

  const loose = [...args];
  const options = Object.entries(SWITCHES).flatMap(([flag, [name, value]]) =>
    noted(name) === value ? flag : [],
  );
  for (const [name, fits] of Object.entries(VALUE_SHAPES)) {
    for (const value of noted(name)?.split('\n\n') ?? []) {
      if (value !== 'true') options.push(`--${name}`, value);
      else if (loose.some(fits)) options.push(`--${name}`, ...loose.splice(loose.findIndex(fits), 1));
      else return undefined;
    }
  }
  return loose.length === 0 ? options : undefined;
};
