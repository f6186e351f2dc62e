/** The network and its placement, as PlanJson wrote them. Nodes are numbers, and -1 is none. */
class Plan {
  constructor(data) {
    Object.assign(this, data);
    this.nodes = d3.range(this.names.length);
    this.lastRound = Math.max(0, d3.max(this.round) ?? 0);
    this.zeroInjection = new Set(data.zeroInjection);
    this.sensorAt = new Map(this.sensors.map((sensor) => [sensor.node, sensor]));
  }

  /** The name, with the label if there is one. */
  caption(node) {
    return this.labels[node] ? `${this.names[node]} (${this.labels[node]})` : this.names[node];
  }

  observedIn(node, round) {
    return this.round[node] >= 0 && this.round[node] <= round;
  }

  /** The nodes through which observation reaches this one, from the first to the node itself. */
  chain(node) {
    const chain = new Set();
    for (let link = node; link >= 0 && !chain.has(link); link = this.by[link]) {
      chain.add(link);
    }
    return [...chain].reverse();
  }

  /** The length of a typical edge, which says how much room a mark has. */
  spacing() {
    const { x, y, tails, heads } = this;
    const lengths = tails.map((tail, edge) => Math.hypot(x[tail] - x[heads[edge]], y[tail] - y[heads[edge]]));
    return d3.median(lengths.filter((length) => length > 0)) ?? 1000;
  }
}
