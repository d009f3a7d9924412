import fc from 'fast-check';

// Seeded and quick by default. FUZZ_RUNS turns the same properties into a long search from a new seed,
// and FUZZ_SECONDS cuts short the slow ones.
const runs = Number(process.env.FUZZ_RUNS);
const search = { numRuns: runs, interruptAfterTimeLimit: 1000 * Number(process.env.FUZZ_SECONDS ?? 600) };
fc.configureGlobal(runs ? search : { numRuns: 200, seed: 9690 });
