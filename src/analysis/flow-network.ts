const FEW_NEIGHBOURS = 4096;

/**
 * A small maximum-flow network. Arcs come in pairs: `arc ^ 1` is the way back, and gains the room that `arc` loses.
 * Searches never step into a dead end, so a depot with a million customers of its own is as cheap as one with none.
 */
export class FlowNetwork {
  /** Per arc, how much more it can take. */
  readonly room: number[] = [];

  private readonly head: number[] = [];
  private readonly arcs: number[][];
  private throughArcs: number[][] | undefined;
  private readonly visit: Int32Array;
  private readonly cameBy: Int32Array;
  private readonly nextToEnd: Int32Array;
  private readonly lastArc: Int32Array;
  private stamp = 0;

  /** @param negligible Room up to this counts as none. */
  constructor(
    nodes: number,
    private readonly negligible: number,
  ) {
    this.arcs = Array.from({ length: nodes }, () => []);
    this.visit = new Int32Array(nodes);
    this.cameBy = new Int32Array(nodes);
    this.nextToEnd = new Int32Array(nodes);
    this.lastArc = new Int32Array(nodes);
  }

  /** Returns the forward arc. All arcs must be added before the first `push`. */
  connect(from: number, to: number, forward: number, backward: number): number {
    const arc = this.head.length;
    this.head.push(to, from);
    this.room.push(forward, backward);
    this.arcs[from].push(arc);
    this.arcs[to].push(arc + 1);
    return arc;
  }

  reachableFrom(start: number): Set<number> {
    const reached = new Set([start]);
    for (const node of reached) {
      for (const arc of this.arcs[node]) if (this.room[arc] > this.negligible) reached.add(this.head[arc]);
    }
    return reached;
  }

  /** Sends up to `limit` along shortest paths, and returns how much arrived. `moves` collects what was done. */
  push(from: number, to: number, limit: number, moves?: [arc: number, amount: number][]): number {
    let sent = 0;
    while (limit - sent > this.negligible) {
      const path = this.findPath(from, to);
      if (!path) break;
      const amount = path.reduce((most, arc) => Math.min(most, this.room[arc]), limit - sent);
      if (amount === Infinity) return Infinity;
      for (const arc of path) {
        this.send(arc, amount);
        moves?.push([arc, amount]);
      }
      sent += amount;
    }
    return sent;
  }

  /** How much could be sent. Leaves the network as it was. */
  maximumFlow(from: number, to: number): number {
    const moves: [number, number][] = [];
    const sent = this.push(from, to, Infinity, moves);
    for (const [arc, amount] of moves.reverse()) this.send(arc, -amount);
    return sent;
  }

  send(arc: number, amount: number): void {
    this.room[arc] -= amount;
    this.room[arc ^ 1] += amount;
  }

  /** The arcs of a shortest path with room, or undefined. */
  findPath(from: number, to: number): number[] | undefined {
    const { head, room, visit, cameBy, nextToEnd, lastArc, negligible } = this;
    const through = (this.throughArcs ??= this.arcs.map((arcs) =>
      arcs.filter((arc) => this.arcs[head[arc]].length > 1),
    ));
    const stamp = ++this.stamp;

    // Marking the nodes before the end stops the search a step early, and is the only way to find a dead end.
    if (this.arcs[to].length <= FEW_NEIGHBOURS) {
      const ways = this.arcs[to].filter((arc) => room[arc ^ 1] > negligible);
      if (ways.length === 0) return undefined;
      for (const arc of ways) {
        nextToEnd[head[arc]] = stamp;
        lastArc[head[arc]] = arc ^ 1;
      }
    }
    const pathTo = (end: number): number[] => {
      const path = end === to ? [] : [lastArc[end]];
      for (let node = end; node !== from; node = head[cameBy[node] ^ 1]) path.push(cameBy[node]);
      return path;
    };
    if (nextToEnd[from] === stamp) return pathTo(from);

    const queue = [from];
    visit[from] = stamp;
    for (const node of queue) {
      for (const arc of through[node]) {
        const next = head[arc];
        if (visit[next] === stamp || room[arc] <= negligible) continue;
        visit[next] = stamp;
        cameBy[next] = arc;
        if (next === to || nextToEnd[next] === stamp) return pathTo(next);
        queue.push(next);
      }
    }
    return undefined;
  }
}
