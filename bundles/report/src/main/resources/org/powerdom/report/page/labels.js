const LABEL_HEIGHT = 12;
const LONGEST_LABEL = 28;

/** Writes names beside the marks of a painted picture, and leaves out those that have no room. */
class Labels {
  static #CELL = 3;
  static #MOST_NAMES = 300;
  static #MOST_AROUND_CHOICE = 130;
  #taken;

  constructor({ plan, context, viewport, x, y, radius }) {
    Object.assign(this, { plan, context, viewport, x, y, radius });
    this.columns = Math.ceil(viewport.width / Labels.#CELL) + 1;
    this.#taken = new Uint8Array(this.columns * (Math.ceil(viewport.height / Labels.#CELL) + 1));
    Object.assign(context, {
      textBaseline: "middle",
      lineJoin: "round",
      lineWidth: 3,
      strokeStyle: "#ffffffd9",
    });
  }

  /** The singled-out nodes, of which the first is the chosen one, may cover the other marks. */
  writeAll(visible, singled) {
    const { plan, radius } = this;
    const [chosen] = singled;
    const inView = new Set(visible);
    const most = singled.length > 0 ? Labels.#MOST_AROUND_CHOICE : Labels.#MOST_NAMES;
    const roomy = visible.length <= most && radius > 4;
    const few = singled.length <= Labels.#MOST_AROUND_CHOICE && radius > 3;
    const first = new Set(
      (few || roomy ? singled : singled.slice(0, 1)).filter((node) => inView.has(node)),
    );
    first.forEach((node) => this.#avoid(node));
    first.forEach((node) =>
      this.#write(node, 1.7 * radius + (node === chosen ? 9 : 3), node === chosen),
    );
    if (roomy) {
      const others = d3.sort(
        visible.filter((node) => !first.has(node)),
        (node) => !plan.standsOut(node),
      );
      others.forEach((node) => this.#avoid(node));
      others.forEach((node) => this.#write(node, 1.3 * radius + 3, plan.sensorAt.has(node)));
    }
  }

  #avoid(node) {
    const { x, y, radius } = this;
    this.#take(this.#cells(x[node] - radius, y[node] - radius, 2 * radius, 2 * radius));
  }

  #take(cells) {
    for (const cell of cells) {
      this.#taken[cell] = 1;
    }
  }

  /** Takes the free side of the node that is farthest from its lines. */
  #write(node, gap, bold) {
    const { plan, context, viewport } = this;
    const [name, x, y] = [plan.names[node], this.x[node], this.y[node]];
    const lines = plan
      .neighbors(node)
      .map((other) => Math.atan2(this.y[other] - y, this.x[other] - x));
    const letters = [...name];
    const text =
      letters.length > LONGEST_LABEL ? `${letters.slice(0, LONGEST_LABEL - 1).join("")}…` : name;
    context.font = `${bold ? "bold " : ""}${LABEL_HEIGHT}px system-ui, sans-serif`;
    const width = context.measureText(text).width;
    const height = LABEL_HEIGHT - 2;
    const slant = 0.8 * gap;
    const corners = [
      [x + gap, y - height / 2],
      [x - gap - width, y - height / 2],
      [x - width / 2, y - gap - height],
      [x - width / 2, y + gap],
      [x + slant, y - slant - height],
      [x + slant, y + slant],
      [x - slant - width, y - slant - height],
      [x - slant - width, y + slant],
    ];
    const nearnessToLines = ([left, top]) => {
      const angle = Math.atan2(top + height / 2 - y, left + width / 2 - x);
      return lines.reduce((nearest, line) => Math.max(nearest, Math.cos(line - angle)), 0.6);
    };
    for (const [left, top] of d3.sort(corners, nearnessToLines)) {
      const cells = this.#cells(left, top, width, height);
      const fits = viewport.holds(left, top, 0) && viewport.holds(left + width, top + height, 0);
      if (fits && !cells.some((cell) => this.#taken[cell])) {
        this.#take(cells);
        context.fillStyle = INK;
        context.strokeText(text, left, top + height / 2 + 1);
        context.fillText(text, left, top + height / 2 + 1);
        return;
      }
    }
  }

  #cells(left, top, width, height) {
    const span = (from, length) =>
      d3.range(Math.floor(from / Labels.#CELL), (from + length) / Labels.#CELL);
    return d3.cross(
      span(top, height),
      span(left, width),
      (row, column) => row * this.columns + column,
    );
  }
}
