export interface Release {
  name: 'oldest' | 'newest';
  version: string;
  /** The lowest patch level of the one minor version of Python that this release runs on. */
  python: string;
}

export const OLDEST: Release = { name: 'oldest', version: '2025.4.4', python: '3.13.0' };
export const NEWEST: Release = { name: 'newest', version: '2026.12.2', python: '3.14.2' };

/** The release that `LCARDS_HA` names, by default the newest. */
export function chosenRelease(): Release {
  const name = process.env.LCARDS_HA || NEWEST.name;
  const release = [OLDEST, NEWEST].find((candidate) => candidate.name === name);
  if (!release) throw new Error(`LCARDS_HA is "${name}": use "oldest" or "newest"`);
  return release;
}
