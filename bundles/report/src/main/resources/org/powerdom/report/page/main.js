// Connects the parts of the page, which share one thing: the chosen bus.

const plan = new Plan(JSON.parse(byId("plan").textContent));
const canvas = byId("picture");
const picture = new Picture(plan, canvas);
const details = new Details(plan, byId("details"), chooseAndReveal);

/** Chooses a node, or none with -1. Gives the nodes that explain it. */
function choose(node) {
  const focus = details.show(node);
  picture.showFocus(focus);
  return [node, ...focus.chain, ...focus.dark, ...focus.region];
}

function chooseAndReveal(node) {
  const involved = choose(node);
  if (node >= 0) {
    picture.viewport.reveal(involved);
    canvas.scrollIntoView({ block: "nearest" });
  }
}

const pointedAt = (event) => picture.viewport.nodeAt(d3.pointer(event), 16);

canvas.addEventListener("click", (event) => choose(pointedAt(event)));
canvas.addEventListener("mousemove", (event) => {
  const node = pointedAt(event);
  canvas.title = node < 0 ? "" : plan.caption(node);
  canvas.classList.toggle("over-bus", node >= 0);
});
canvas.addEventListener("keydown", ({ key }) => {
  if (key === "Enter") {
    choose(picture.viewport.nodeAt([canvas.clientWidth / 2, canvas.clientHeight / 2], Infinity));
  }
});
addEventListener("keydown", ({ key }) => {
  if (key === "Escape") {
    choose(-1);
  }
});

showLegend(plan);
connectRounds(plan, picture);
connectSearch(plan, chooseAndReveal);
connectTable(plan, (node) => {
  chooseAndReveal(node);
  byId("details").focus({ preventScroll: true });
});
choose(-1);
