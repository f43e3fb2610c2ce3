/** A save's state before it has been checked. A migration must expect any of it to be missing or wrong. */
type State = Record<string, unknown>;

/**
 * Each turns the state of one version into that of the next, starting from version 1. Once released, a migration
 * never changes, so it spells out its own data and imports none. A new biome, species or component field needs no
 * migration.
 */
const MIGRATIONS: readonly ((state: State) => State)[] = [
  // Version 2 also stores the names of animals' activities and of the fire and water grid's materials, so that those
  // lists can grow.
  (state) => ({
    ...state,
    names: {
      ...Object(state.names),
      activities: ["roaming", "fleeing", "grazing", "browsing", "escorting", "hunting", "diving", "landing", "resting"],
      materials: ["grass", "wood", "water"],
    },
  }),
  // Version 3 also stores the game's own data, entities and components.
  (state) => ({ ...state, game: { data: "{}", entities: { rows: 0, columns: {} }, components: [] } }),
];

export const SAVE_VERSION = MIGRATIONS.length + 1;

/** Brings the state of a save of any version up to `SAVE_VERSION`. */
export function migrate(state: unknown, version: number): State {
  return MIGRATIONS.slice(version - 1).reduce<State>((older, upgrade) => upgrade(older), Object(state));
}
