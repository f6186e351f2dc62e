const NO_FOCUS = { node: -1, chain: [], dark: [], region: [] };

/**
 * Paints the network. Only what is in view is painted, and detail comes with room: first dots,
 * then shapes, then arrows and names.
 */
class Picture {
  static #MOST_NAMES = 450;
  #round;
  #focus = NO_FOCUS;
  #marks;
  #scheduled = false;

  constructor(plan, canvas) {
    this.plan = plan;
    this.canvas = canvas;
    this.context = canvas.getContext("2d");
    this.#round = plan.lastRound;
    this.viewport = new Viewport(plan, canvas, () => this.#schedule());
  }

  showRound(round) {
    this.#round = round;
    this.#schedule();
  }

  /** Singles out a node, the chain to it, the nodes that go dark without it, and a region. */
  showFocus(focus) {
    this.#focus = focus;
    this.#schedule();
  }

  #schedule() {
    if (!this.#scheduled) {
      this.#scheduled = true;
      requestAnimationFrame(() => {
        this.#scheduled = false;
        this.#paint();
      });
    }
  }

  #paint() {
    const { plan, canvas, context, viewport } = this;
    canvas.width = viewport.width * devicePixelRatio;
    canvas.height = viewport.height * devicePixelRatio;
    context.scale(devicePixelRatio, devicePixelRatio);
    this.x = plan.x.map((x) => viewport.transform.applyX(x));
    this.y = plan.y.map((y) => viewport.transform.applyY(y));
    this.radius = Math.max(0.7, Math.min(9, 0.75 * viewport.edgePixels ** 0.55));
    if (this.#marks?.radius !== this.radius) {
      this.#marks = new Marks(plan, this.radius);
    }
    const visible = plan.nodes.filter((node) => viewport.holds(this.x[node], this.y[node], 10));
    const { node, chain, dark, region } = this.#focus;
    const singled = node < 0 ? [] : [...new Set([node, ...chain, ...dark, ...region])];

    this.#discs(region, 1.7 * this.radius + 6, REGION_COLOR);
    this.#edges();
    context.globalAlpha = node < 0 ? 1 : 0.4;
    this.#buses(visible);
    context.globalAlpha = 1;
    this.#chain(chain);
    this.#buses(singled);
    this.#ring(node);
    this.#names(visible, singled);
  }

  /** Lines are darker where observation has passed along them. */
  #edges() {
    const { plan, context, viewport, x, y, radius } = this;
    const passed = (from, to) => plan.by[to] === from && plan.observedIn(to, this.#round);
    const aside = (a, b, limit) => (a < 0 && b < 0) || (a > limit && b > limit);
    const strong = this.#focus.node < 0 && radius > 2;
    plan.tails.forEach((tail, edge) => {
      const head = plan.heads[edge];
      if (aside(x[tail], x[head], viewport.width) || aside(y[tail], y[head], viewport.height)) {
        return;
      }
      const used = strong && (passed(tail, head) || (!plan.directed && passed(head, tail)));
      if (radius > 1.5 || Math.abs(x[tail] - x[head]) + Math.abs(y[tail] - y[head]) > 2) {
        context.strokeStyle = context.fillStyle = used ? "#66727f" : "#bcc4cd";
        context.lineWidth = used && radius > 4 ? 1.5 : Math.min(1, radius / 2);
        this.#line(tail, head, plan.directed && radius > 2.5);
      }
    });
  }

  #line(tail, head, arrow) {
    const { context, x, y, radius } = this;
    context.beginPath();
    context.moveTo(x[tail], y[tail]);
    context.lineTo(x[head], y[head]);
    context.stroke();
    if (arrow) {
      const length = radius + 2 * context.lineWidth;
      const tip = -1.3 * radius - 1;
      context.save();
      context.translate(x[head], y[head]);
      context.rotate(Math.atan2(y[head] - y[tail], x[head] - x[tail]));
      context.beginPath();
      context.moveTo(tip, 0);
      context.lineTo(tip - length, 0.45 * length);
      context.lineTo(tip - length, -0.45 * length);
      context.fill();
      context.restore();
    }
  }

  #chain(chain) {
    Object.assign(this.context, { strokeStyle: INK, fillStyle: INK, lineWidth: 2.5 });
    d3.pairs(chain).forEach(([from, to]) => this.#line(from, to, true));
  }

  /** Sensors come last, so that nothing hides them. */
  #buses(nodes) {
    const { plan, context, x, y, radius } = this;
    const dark = new Set(this.#focus.dark);
    const roleNow = (node) =>
      plan.observedIn(node, this.#round) && !dark.has(node) ? plan.role[node] : plan.unobservedRole;
    for (const node of nodes.filter((other) => !plan.sensorAt.has(other))) {
      if (radius < 1.6) {
        context.fillStyle = plan.roles[roleNow(node)].color;
        context.fillRect(x[node] - radius, y[node] - radius, 2 * radius, 2 * radius);
      } else {
        this.#marks.draw(context, roleNow(node), radius > 2.5 && plan.zeroInjection.has(node), x[node], y[node]);
      }
    }
    for (const node of nodes.filter((other) => plan.sensorAt.has(other))) {
      this.#marks.draw(context, plan.role[node], radius > 2.5 && plan.zeroInjection.has(node), x[node], y[node]);
    }
  }

  #discs(nodes, radius, color) {
    this.context.fillStyle = color;
    for (const node of nodes) {
      this.#circle(node, radius);
      this.context.fill();
    }
  }

  #ring(node) {
    if (node >= 0) {
      Object.assign(this.context, { strokeStyle: INK, lineWidth: 2 });
      this.#circle(node, 1.7 * this.radius + 5);
      this.context.stroke();
    }
  }

  #circle(node, radius) {
    this.context.beginPath();
    this.context.arc(this.x[node], this.y[node], radius, 0, 2 * Math.PI);
  }

  #names(visible, singled) {
    const { plan, x, y, radius } = this;
    const roomy = visible.length <= Picture.#MOST_NAMES && radius > 3;
    const sensorsFirst = roomy ? d3.sort(visible, (node) => !plan.sensorAt.has(node)) : [];
    const wide = new Set(singled.slice(0, Picture.#MOST_NAMES));
    const named = new Set([...wide, ...sensorsFirst]);
    const labels = new Labels(this.context, this.viewport);
    named.forEach((node) => labels.avoid(x[node], y[node], radius));
    for (const node of named) {
      const gap = node === this.#focus.node ? 1.7 * radius + 8 : 1.4 * radius + (wide.has(node) ? 5 : 3);
      labels.write(plan.names[node], x[node], y[node], gap, node === this.#focus.node || plan.sensorAt.has(node));
    }
  }
}
