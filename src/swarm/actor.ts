import type { Kind } from "./kinds.js";

/** An agent or an artifact. An artifact keeps the velocity that it was made with, as the way that it points. */
export class Actor {
  id: number;
  kind: Kind;
  /** The iteration that it was made in. */
  born: number;
  /** Its back-reference, which is always an artifact. */
  parent: Actor | undefined = undefined;
  /** Shared with its relatives, so it is replaced and never changed. */
  parameters: readonly number[];
  // Starting as fractions spares the engine from changing how it stores them later.
  x = 0.5;
  y = 0.5;
  z = 0.5;
  vx = 0.5;
  vy = 0.5;
  vz = 0.5;
  centreX = 0.5;
  centreY = 0.5;
  centreZ = 0.5;
  energy = 0.5;

  constructor(id: number, kind: Kind, born: number, parameters: readonly number[]) {
    this.id = id;
    this.kind = kind;
    this.born = born;
    this.parameters = parameters;
    this.x = this.y = this.z = this.vx = this.vy = this.vz = this.energy = 0;
    this.centreHere();
  }

  centreHere(): void {
    this.centreX = this.x;
    this.centreY = this.y;
    this.centreZ = this.z;
  }

  /** A new actor in the same place, going the same way, with the same back-reference. */
  beget(id: number, kind: Kind, born: number): Actor {
    const child = new Actor(id, kind, born, this.parameters);
    child.parent = this.parent;
    child.x = this.x;
    child.y = this.y;
    child.z = this.z;
    child.vx = this.vx;
    child.vy = this.vy;
    child.vz = this.vz;
    child.centreX = this.centreX;
    child.centreY = this.centreY;
    child.centreZ = this.centreZ;
    return child;
  }
}
