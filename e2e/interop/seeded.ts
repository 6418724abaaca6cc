/** How many seeded cases to run. `SEEDED_SCALE=10` runs ten times as many, beginning with the usual ones. */
export const runs = (usual: number): number => Math.ceil(usual * Number(process.env.SEEDED_SCALE ?? 1));
