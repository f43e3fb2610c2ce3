import { FIELDS_PER_ACTOR } from "./actor-storage.js";
import type { ActorType } from "./actor-type.js";

/**
 * A member of a swarm: an agent, which moves, or an artifact, which stays where an agent left it.
 * An artifact keeps the velocity that it was made with, as the direction in which it points.
 */
export class Actor {
  readonly id: number;
  readonly type: ActorType;
  readonly birthIteration: number;
  /** The artifact that comes before this actor on its branch. */
  parent: Actor | undefined = undefined;
  /** The values of the grammar's parameters. Relatives share this array, so replace it and never change it. */
  parameters: readonly number[];
  /** Where this actor's numbers start in `block`, which it shares with others. */
  private readonly offset: number;
  private readonly block: Float64Array;

  constructor(id: number, type: ActorType, birthIteration: number, parameters: readonly number[]) {
    this.id = id;
    this.type = type;
    this.birthIteration = birthIteration;
    this.parameters = parameters;
    this.offset = type.storage.allocate();
    this.block = type.storage.block;
  }

  /** A new actor with this one's position, velocity, centre, energy, parameters and parent. */
  createChild(id: number, type: ActorType, birthIteration: number): Actor {
    const child = new Actor(id, type, birthIteration, this.parameters);
    child.parent = this.parent;
    for (let field = 0; field < FIELDS_PER_ACTOR; field++)
      child.block[child.offset + field] = this.block[this.offset + field];
    return child;
  }

  copy(): Actor {
    return this.createChild(this.id, this.type, this.birthIteration);
  }

  /** Moves the centre, the home point that the actor is steered back toward, to where the actor is. */
  resetCentre(): void {
    this.centreX = this.x;
    this.centreY = this.y;
    this.centreZ = this.z;
  }

  get x(): number {
    return this.block[this.offset];
  }
  set x(value: number) {
    this.block[this.offset] = value;
  }
  get y(): number {
    return this.block[this.offset + 1];
  }
  set y(value: number) {
    this.block[this.offset + 1] = value;
  }
  get z(): number {
    return this.block[this.offset + 2];
  }
  set z(value: number) {
    this.block[this.offset + 2] = value;
  }
  get vx(): number {
    return this.block[this.offset + 3];
  }
  set vx(value: number) {
    this.block[this.offset + 3] = value;
  }
  get vy(): number {
    return this.block[this.offset + 4];
  }
  set vy(value: number) {
    this.block[this.offset + 4] = value;
  }
  get vz(): number {
    return this.block[this.offset + 5];
  }
  set vz(value: number) {
    this.block[this.offset + 5] = value;
  }
  get centreX(): number {
    return this.block[this.offset + 6];
  }
  set centreX(value: number) {
    this.block[this.offset + 6] = value;
  }
  get centreY(): number {
    return this.block[this.offset + 7];
  }
  set centreY(value: number) {
    this.block[this.offset + 7] = value;
  }
  get centreZ(): number {
    return this.block[this.offset + 8];
  }
  set centreZ(value: number) {
    this.block[this.offset + 8] = value;
  }
  get energy(): number {
    return this.block[this.offset + 9];
  }
  set energy(value: number) {
    this.block[this.offset + 9] = value;
  }
}
