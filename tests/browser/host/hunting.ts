import { addComponent, query } from "bitecs";

/** A game's own rules, whose outcome depends on the order of a query: the first tree in it is cut most. */
export function addHunting(island) {
  const Health = island.defineComponent("Health", { value: "f32" });
  const { Identity, Position, Tree } = island.components;
  island.addSystem(() => {
    const step = Math.round(60 * island.time);
    const shot = island.pick(
      { ...island.start, y: island.start.y + 8 },
      { x: (step % 37) - 18, y: 0, z: (step % 41) - 20.5 },
      { kinds: ["tree"], crowns: true },
    );
    if (shot) addComponent(island.world, island.entityOf(shot.id), Health);
    for (const [rank, tree] of [...query(island.world, [Health, Tree])].entries()) {
      Health.value[tree] -= 1 / (1 + rank);
      if (Health.value[tree] > -5) continue;
      island.createEntity({ x: Position.x[tree], z: Position.z[tree] });
      island.remove(Identity.id[tree]);
      island.data.felled = (island.data.felled ?? 0) + 1;
    }
  });
}
