// Words and elements. Names enter the document through these alone, and always as text nodes.

function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

const byId = (id) => document.getElementById(id);

const figure = new Intl.NumberFormat("en-US", { maximumFractionDigits: 9 }).format;

/** A button that shows a bus's name, or other words, and chooses the bus. */
function busButton(node, words, choose) {
  return element(
    "button",
    { type: "button", className: "bus", onclick: () => choose(node) },
    words,
  );
}
