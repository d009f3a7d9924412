import fc from 'fast-check';

// Seeded and quick by default. FUZZ_RUNS turns the same properties into a long search from a new seed.
const runs = Number(process.env.FUZZ_RUNS);
fc.configureGlobal(runs ? { numRuns: runs } : { numRuns: 200, seed: 9690 });
