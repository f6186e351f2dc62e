const INK = "#1d2733";
const REGION_COLOR = "#ffe08a";
const PRINT_DENSITY = 3;
const ZERO_INJECTION = "Zero-injection";

/** The outline of each shape around the origin, with an area that suits a radius of 1. */
const SHAPES = {
  star: { symbol: d3.symbolStar, area: 3.6 },
  square: { symbol: d3.symbolSquare, area: 3.6 },
  circle: { symbol: d3.symbolCircle, area: 1.9 },
  diamond: { symbol: d3.symbolSquare, area: 1.9, turned: true },
  cross: { symbol: d3.symbolCross, area: 1.7, turned: true },
};

/** The marks of buses at one size. Each is drawn once and then copied, which is much faster. */
class Marks {
  #stamps = new Map();

  /** The density is the number of the canvas's dots to a pixel of the page. */
  constructor(plan, radius, density) {
    this.plan = plan;
    this.radius = radius;
    this.density = density;
  }

  /** Draws the mark of a role around a point. */
  draw(context, role, zeroInjection, x, y) {
    const key = 2 * role + (zeroInjection ? 1 : 0);
    if (!this.#stamps.has(key)) {
      this.#stamps.set(key, this.#stamp(this.plan.roles[role], zeroInjection));
    }
    const stamp = this.#stamps.get(key);
    const side = stamp.width / this.density;
    const snap = (at) => Math.round((at - side / 2) * this.density) / this.density;
    context.drawImage(stamp, snap(x), snap(y), side, side);
  }

  /** A mark on a canvas of its own. Without a role, it is the sign of zero injection alone. */
  #stamp(role, zeroInjection) {
    const scale = this.radius * this.density;
    const side = 2 * Math.ceil(2 * scale);
    const stamp = element("canvas", { width: side, height: side });
    const context = stamp.getContext("2d");
    context.setTransform(scale, 0, 0, scale, side / 2, side / 2);
    context.lineJoin = "round";
    context.lineWidth = Math.min(0.22, 1.1 / this.radius);
    if (zeroInjection) {
      context.arc(0, 0, 1.35, 0, 2 * Math.PI);
      Object.assign(context, { fillStyle: "white", strokeStyle: INK });
      context.fill();
      context.stroke();
    }
    if (role) {
      const { symbol, area, turned } = SHAPES[role.shape];
      const outline = new Path2D(d3.symbol(symbol, area)());
      Object.assign(context, {
        fillStyle: role.color,
        strokeStyle: d3.color(role.color).darker(1.2),
      });
      context.rotate(turned ? Math.PI / 4 : 0);
      context.fill(outline);
      context.stroke(outline);
    }
    return stamp;
  }
}

/** Lists the marks that occur, with how often. The unobserved mark occurs while the rounds play. */
function showLegend(plan) {
  const marks = new Marks(plan, 6, PRINT_DENSITY);
  const entry = (role, zeroInjection, words) => {
    const side = 22 * PRINT_DENSITY;
    const sample = element("canvas", { width: side, height: side });
    const context = sample.getContext("2d");
    context.scale(PRINT_DENSITY, PRINT_DENSITY);
    marks.draw(context, role, zeroInjection, 11, 11);
    byId("legend").append(element("li", {}, sample, words));
  };
  plan.roles.forEach(({ caption }, role) => {
    const count = plan.role.filter((other) => other === role).length;
    if (count > 0 || role === plan.unobservedRole) {
      entry(role, false, count > 0 ? `${caption} (${figure(count)})` : caption);
    }
  });
  if (plan.zeroInjection.size > 0) {
    entry(-1, true, `${ZERO_INJECTION} (${figure(plan.zeroInjection.size)})`);
  }
  byId("legend").append(element("li", { className: "passed" }, "Passes observation on"));
}
