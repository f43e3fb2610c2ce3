import type { Kind } from "./kinds.js";

const NUMBERS = 10;
const ACTORS_PER_BLOCK = 256;

/** Hands out room for actors' numbers. As fields, each would be an object of its own, and a large swarm would wait on memory. */
export class Store {
  block = new Float64Array(0);
  private used = 0;

  /** Returns a place in `block`, which is all zeros there. */
  claim(): number {
    if (this.used === this.block.length) {
      this.block = new Float64Array(NUMBERS * ACTORS_PER_BLOCK);
      this.used = 0;
    }
    this.used += NUMBERS;
    return this.used - NUMBERS;
  }
}

/** An agent or an artifact. An artifact keeps the velocity that it was made with, as the way that it points. */
export class Actor {
  readonly id: number;
  readonly kind: Kind;
  /** The iteration that it was made in. */
  readonly born: number;
  /** Its back-reference, which is always an artifact. */
  parent: Actor | undefined = undefined;
  /** Shared with its relatives, so it is replaced and never changed. */
  parameters: readonly number[];
  private readonly at: number;
  private readonly block: Float64Array;

  constructor(id: number, kind: Kind, born: number, parameters: readonly number[]) {
    this.id = id;
    this.kind = kind;
    this.born = born;
    this.parameters = parameters;
    this.at = kind.store.claim();
    this.block = kind.store.block;
  }

  /** A new actor with the same numbers and the same back-reference. */
  beget(id: number, kind: Kind, born: number): Actor {
    const child = new Actor(id, kind, born, this.parameters);
    child.parent = this.parent;
    for (let number = 0; number < NUMBERS; number++) child.block[child.at + number] = this.block[this.at + number];
    return child;
  }

  copy(): Actor {
    return this.beget(this.id, this.kind, this.born);
  }

  centreHere(): void {
    this.centreX = this.x;
    this.centreY = this.y;
    this.centreZ = this.z;
  }

  get x(): number {
    return this.block[this.at];
  }
  set x(value: number) {
    this.block[this.at] = value;
  }
  get y(): number {
    return this.block[this.at + 1];
  }
  set y(value: number) {
    this.block[this.at + 1] = value;
  }
  get z(): number {
    return this.block[this.at + 2];
  }
  set z(value: number) {
    this.block[this.at + 2] = value;
  }
  get vx(): number {
    return this.block[this.at + 3];
  }
  set vx(value: number) {
    this.block[this.at + 3] = value;
  }
  get vy(): number {
    return this.block[this.at + 4];
  }
  set vy(value: number) {
    this.block[this.at + 4] = value;
  }
  get vz(): number {
    return this.block[this.at + 5];
  }
  set vz(value: number) {
    this.block[this.at + 5] = value;
  }
  get centreX(): number {
    return this.block[this.at + 6];
  }
  set centreX(value: number) {
    this.block[this.at + 6] = value;
  }
  get centreY(): number {
    return this.block[this.at + 7];
  }
  set centreY(value: number) {
    this.block[this.at + 7] = value;
  }
  get centreZ(): number {
    return this.block[this.at + 8];
  }
  set centreZ(value: number) {
    this.block[this.at + 8] = value;
  }
  get energy(): number {
    return this.block[this.at + 9];
  }
  set energy(value: number) {
    this.block[this.at + 9] = value;
  }
}
