/** The slider and the button that play the propagation. A long one is played faster. */
function connectRounds(plan, picture) {
  const slider = byId("round");
  const button = byId("play");
  const pause = Math.max(30, Math.min(700, 12000 / (plan.lastRound + 1)));
  const stride = Math.ceil((plan.lastRound + 1) / 400);
  let timer = null;

  function show(round) {
    const observed = plan.nodes.filter((node) => plan.observedIn(node, round)).length;
    const words =
      `Round ${figure(round)} of ${figure(plan.lastRound)}: ` +
      `${figure(observed)} of ${figure(plan.nodes.length)} observed`;
    slider.value = round;
    slider.setAttribute("aria-valuetext", words);
    byId("progress").textContent = words;
    picture.showRound(round);
  }

  function stop() {
    clearInterval(timer);
    timer = null;
    button.textContent = "Play";
  }

  function advance() {
    show(Math.min(plan.lastRound, slider.valueAsNumber + stride));
    if (slider.valueAsNumber === plan.lastRound) {
      stop();
    }
  }

  function play() {
    if (slider.valueAsNumber === plan.lastRound) {
      show(0);
    }
    button.textContent = "Pause";
    timer = setInterval(advance, pause);
  }

  slider.max = plan.lastRound;
  slider.disabled = button.disabled = plan.lastRound === 0;
  slider.oninput = () => {
    stop();
    show(slider.valueAsNumber);
  };
  button.onclick = () => (timer === null ? play() : stop());
  show(plan.lastRound);
}
