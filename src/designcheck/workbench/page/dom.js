// Describes elements, and brings the page in line with a description. Elements are kept, and so is the focus.
// Text only ever becomes a text node. `markup` is for what the server has drawn and escaped.

const PROPERTIES = ["value", "selected", "checked"];

export function h(tag, attributes, ...children) {
  const [name, ...classes] = tag.split(".");
  const all = { ...attributes, class: [...classes, attributes?.class].filter(Boolean).join(" ") || null };
  return { name, attributes: all, children: children.flat(Infinity).filter((each) => each || each === 0) };
}

// The second click of a double one would fall on whatever has taken the place.
export const once = (act) => (event) => void (event.detail < 2 && act());

export function render(parent, children) {
  const old = new Map([...parent.childNodes].map((node) => [node.key, node]));
  const counts = new Map();
  const wanted = children.map((child) => {
    const kind = child.name ? `${child.name} ${child.attributes.key ?? child.attributes.id ?? ""}` : "text";
    counts.set(kind, (counts.get(kind) ?? 0) + 1);
    const key = `${kind} ${counts.get(kind)}`;
    const node = old.get(key) ?? (child.name ? document.createElement(child.name) : document.createTextNode(""));
    old.delete(key);
    node.key = key;
    return node;
  });
  for (const node of old.values()) node.remove();
  let next = parent.firstChild;
  wanted.forEach((node, index) => {
    if (node === next) next = next.nextSibling;
    else parent.insertBefore(node, next);
    if (children[index].name) update(node, children[index]);
    else if (node.data !== String(children[index])) node.data = children[index];
  });
}

function update(node, { attributes, children }) {
  const before = node.given ?? {};
  if (before === attributes) return; // the very description that it was drawn from
  node.given = attributes;
  if (!("markup" in attributes)) render(node, children);
  for (const name of new Set([...Object.keys(attributes), ...Object.keys(before)])) {
    const value = attributes[name];
    if (PROPERTIES.includes(name) || name === "key" || name === "drawn" || value === before[name]) continue;
    if (name === "markup") node.innerHTML = value ?? "";
    else if (name.startsWith("on")) node[name] = value ?? null;
    else if (value === false || value == null) node.removeAttribute(name);
    else node.setAttribute(name, value === true ? "" : value);
  }
  for (const name of PROPERTIES) {
    if (name in attributes && node[name] !== attributes[name]) node[name] = attributes[name];
  }
  attributes.drawn?.(node);
}
