const LABEL_HEIGHT = 12;
const LONGEST_LABEL = 28;

/** Writes names beside marks, in the order given, and leaves out those that would cover another. */
class Labels {
  static #CELL = 3;
  #taken;

  constructor(context, viewport) {
    this.context = context;
    this.viewport = viewport;
    this.columns = Math.ceil(viewport.width / Labels.#CELL) + 1;
    this.#taken = new Uint8Array(this.columns * (Math.ceil(viewport.height / Labels.#CELL) + 1));
    Object.assign(context, { textBaseline: "middle", lineJoin: "round", lineWidth: 3, strokeStyle: "#ffffffd9" });
  }

  /** Keeps names off a mark. */
  avoid(x, y, radius) {
    this.#cells(x - radius, y - radius, 2 * radius, 2 * radius).forEach((cell) => (this.#taken[cell] = 1));
  }

  write(name, x, y, gap, bold) {
    const { context, viewport } = this;
    const letters = [...name];
    const text = letters.length > LONGEST_LABEL ? `${letters.slice(0, LONGEST_LABEL - 1).join("")}…` : name;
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
    for (const [left, top] of corners) {
      const cells = this.#cells(left, top, width, height);
      const fits = viewport.holds(left, top, 0) && viewport.holds(left + width, top + height, 0);
      if (fits && !cells.some((cell) => this.#taken[cell])) {
        cells.forEach((cell) => (this.#taken[cell] = 1));
        context.fillStyle = INK;
        context.strokeText(text, left, top + height / 2 + 1);
        context.fillText(text, left, top + height / 2 + 1);
        return;
      }
    }
  }

  #cells(left, top, width, height) {
    const span = (from, length) => d3.range(Math.floor(from / Labels.#CELL), (from + length) / Labels.#CELL);
    return d3.cross(span(top, height), span(left, width), (row, column) => row * this.columns + column);
  }
}
