/** Which part of the network is in view: pan and zoom by pointer, touch, buttons and keys. */
class Viewport {
  #zoom = d3.zoom().clickDistance(4);
  #nearest;
  #whole;

  constructor(plan, canvas, onChange) {
    this.plan = plan;
    this.canvas = canvas;
    this.spacing = plan.spacing();
    this.transform = d3.zoomIdentity;
    this.#zoom.on("zoom", ({ transform }) => {
      this.transform = transform;
      onChange();
    });
    d3.select(canvas)
      .call(this.#zoom)
      .on("keydown", (event) => this.#press(event));
    byId("zoom-in").onclick = () => this.#scaleBy(1.6);
    byId("zoom-out").onclick = () => this.#scaleBy(1 / 1.6);
    byId("zoom-all").onclick = () => this.showAll();
    this.#measure();
    this.showAll();
    new ResizeObserver(() => this.#resize()).observe(canvas);
  }

  /** The pixels that a typical edge spans. */
  get edgePixels() {
    return this.spacing * this.transform.k;
  }

  showAll() {
    this.#move(this.#whole);
  }

  /** Brings these nodes into view, large enough to read. Nothing moves if they already are. */
  reveal(nodes) {
    const { x, y } = this.plan;
    const inView = nodes.every((node) =>
      this.holds(...this.transform.apply([x[node], y[node]]), -12),
    );
    if (!inView || this.edgePixels < 24) {
      this.#move(this.#framing(nodes, Math.max(this.edgePixels, 72)));
    }
  }

  /** Whether a point of the screen is on the canvas, or within a margin of it. */
  holds(x, y, margin) {
    return x >= -margin && y >= -margin && x <= this.width + margin && y <= this.height + margin;
  }

  /** The node nearest to a point of the screen and at most so many pixels from it, or -1. */
  nodeAt(point, reach) {
    const { nodes, x, y } = this.plan;
    this.#nearest ??= d3.quadtree(nodes.map((node) => [x[node], y[node], node]));
    return this.#nearest.find(...this.transform.invert(point), reach / this.transform.k)?.[2] ?? -1;
  }

  #measure() {
    this.width = this.canvas.clientWidth;
    this.height = this.canvas.clientHeight;
    this.#whole = this.#framing(this.plan.nodes, 130);
    this.#zoom.scaleExtent([this.#whole.k / 2, 5000 / this.spacing]);
  }

  #resize() {
    const { width, height, transform } = this;
    const { clientWidth, clientHeight } = this.canvas;
    // On paper the canvas takes its height from its bitmap, which must then stay as it is.
    if (matchMedia("print").matches || (width === clientWidth && height === clientHeight)) {
      return;
    }
    const showedAll = transform === this.#whole;
    this.#measure();
    const shift = [this.width - width, this.height - height].map(
      (growth) => growth / 2 / transform.k,
    );
    this.#move(showedAll ? this.#whole : transform.translate(...shift));
  }

  #framing(nodes, mostEdgePixels) {
    const [left = 0, right = 0] = d3.extent(nodes, (node) => this.plan.x[node]);
    const [top = 0, bottom = 0] = d3.extent(nodes, (node) => this.plan.y[node]);
    const room = (side) => Math.max(1, side - Math.min(72, side / 8));
    const scale = Math.min(
      room(this.width) / (right - left),
      room(this.height) / (bottom - top),
      mostEdgePixels / this.spacing,
    );
    return d3.zoomIdentity
      .translate(this.width / 2, this.height / 2)
      .scale(scale)
      .translate(-(left + right) / 2, -(top + bottom) / 2);
  }

  #move(transform) {
    d3.select(this.canvas).call(this.#zoom.transform, transform);
  }

  #scaleBy(factor) {
    d3.select(this.canvas).call(this.#zoom.scaleBy, factor);
  }

  #press(event) {
    const step = 60 / this.transform.k;
    const pan = (x, y) => () => this.#move(this.transform.translate(x, y));
    const action = {
      ArrowLeft: pan(step, 0),
      ArrowRight: pan(-step, 0),
      ArrowUp: pan(0, step),
      ArrowDown: pan(0, -step),
      "+": () => this.#scaleBy(1.6),
      "=": () => this.#scaleBy(1.6),
      "-": () => this.#scaleBy(1 / 1.6),
      0: () => this.showAll(),
    }[event.key];
    if (action && !event.ctrlKey && !event.metaKey && !event.altKey) {
      event.preventDefault();
      action();
    }
  }
}
