# A bare `npx tsx build.ts` builds the example.
source: example
