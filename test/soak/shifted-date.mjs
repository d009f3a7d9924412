// Loaded ahead of Partyline in each of its threads, since setting the system's clock would upset the whole computer.
// It shifts the date by the milliseconds in the file that its URL names.
import { readFileSync } from 'node:fs';

const file = new URL(import.meta.url).searchParams.get('file');
const trueNow = Date.now;
let offset = 0;

setInterval(() => (offset = Number(readFileSync(file, 'utf8') || offset)), 100).unref();

Date.now = () => trueNow() + offset;
globalThis.Date = new Proxy(Date, {
  construct: (target, args, newTarget) =>
    Reflect.construct(target, args.length > 0 ? args : [Date.now()], newTarget),
});
