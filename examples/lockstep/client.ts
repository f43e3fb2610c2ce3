import type { Island, Point } from "skerry";

/** Seconds. Inputs are sent and applied once in each. */
export const TURN = 0.1;
/** A click takes effect this many turns later, by when the other client should have heard of it. */
const DELAY = 3;

/** All that ever crosses the network. */
export interface Message {
  readonly player: number;
  readonly turn: number;
  readonly clicks: readonly Point[];
}

/** One player's machine. It plays a turn only when it has everyone's inputs for it, and so can never differ from the others. */
export class Client {
  readonly island: Island;
  /** The clicks that are not sent yet. */
  readonly clicks: Point[] = [];
  turn = 0;
  /** At each whole second. */
  readonly checksums: string[] = [];
  private readonly player: number;
  private readonly players: number;
  private readonly send: (message: Message) => void;
  private readonly heard = new Map<number, Message[]>();

  constructor(island: Island, player: number, players: number, send: (message: Message) => void) {
    this.island = island;
    this.player = player;
    this.players = players;
    this.send = send;
  }

  receive(message: Message): void {
    this.heard.set(message.turn, [...(this.heard.get(message.turn) ?? []), message]);
  }

  /** Plays as many turns as it can, up to a time. */
  catchUp(seconds: number): void {
    while (this.turn * TURN < seconds) {
      const messages = this.heard.get(this.turn) ?? [];
      if (this.turn >= DELAY && messages.length < this.players) return;
      this.send({ player: this.player, turn: this.turn + DELAY, clicks: this.clicks.splice(0) });
      // Messages arrive in any order, so they are put in one that all agree on.
      for (const { clicks } of messages.sort((a, b) => a.player - b.player))
        for (const { x, z } of clicks) this.island.ignite(x, z);
      this.heard.delete(this.turn++);
      this.island.advance(TURN);
      if (this.turn % Math.round(1 / TURN) === 0) this.checksums.push(this.island.checksum());
    }
  }
}
