// What the browser really laid out, written into the page for the test to read.
document.fonts.ready.then(() => {
  const found = { labels: 0, overlapping: [], clipped: [] };
  for (const figure of document.querySelectorAll("svg")) {
    const frame = figure.viewBox.baseVal;
    const labels = [...figure.querySelectorAll("text")].map((text) => [text.textContent, text.getBBox()]);
    found.labels += labels.length;
    labels.forEach(([text, box], index) => {
      if (box.x < frame.x || box.x + box.width > frame.x + frame.width) found.clipped.push(text);
      for (const [other, beside] of labels.slice(0, index)) {
        const across = Math.min(box.x + box.width, beside.x + beside.width) - Math.max(box.x, beside.x);
        // A box is taller than its letters by about two points.
        const down = Math.min(box.y + box.height, beside.y + beside.height) - Math.max(box.y, beside.y) - 2;
        if (across > 0 && down > 0) found.overlapping.push([text, other]);
      }
    });
  }
  found.fonts = [...document.fonts].filter((font) => font.status === "loaded").length;
  found.overflows = document.documentElement.scrollWidth > window.innerWidth;
  const out = document.createElement("pre");
  out.id = "found";
  out.textContent = JSON.stringify(found);
  document.body.append(out);
});
