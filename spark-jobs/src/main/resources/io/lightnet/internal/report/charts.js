// Plots on D3. Each is one SVG that carries its own title, legend and style, so it can be saved.

const WIDTH = 560;
const INK = "#1c2430";
const BLUE = "#0072b2";
const RED = "#d55e00";
const COLOURS = [BLUE, RED, "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#7a4fb5", "#8c6d31"];

function shorten(text, length) {
  return text.length > length ? text.slice(0, length - 1) + "…" : text;
}

function figure(parent, title, width, height) {
  const box = parent.append("figure").classed("wide", width > WIDTH);
  const svg = box.append("svg").attr("viewBox", [0, 0, width, height])
    .attr("width", width).attr("height", height).attr("role", "img").attr("aria-label", title)
    .attr("font-family", "Helvetica, Arial, sans-serif").attr("font-size", 12).attr("fill", INK);
  svg.append("rect").attr("width", width).attr("height", height).attr("fill", "#fff");
  svg.append("text").attr("x", 4).attr("y", 16).attr("font-size", 14).attr("font-weight", "bold")
    .text(shorten(title, Math.floor(width / 7.5)));
  box.append("button").text("Save as SVG").on("click", () => save(svg.node(), title));
  return svg;
}

function save(svg, title) {
  const file = new Blob([new XMLSerializer().serializeToString(svg)], { type: "image/svg+xml" });
  const link = document.createElement("a");
  link.href = URL.createObjectURL(file);
  link.download = title.toLowerCase().replace(/[^a-z0-9]+/g, "-").replace(/^-|-$/g, "") + ".svg";
  link.click();
}

function ticksOf(scale) {
  const [low, high] = scale.domain();
  const [from, to] = scale.range();
  return d3.ticks(low, high, Math.abs(to - from) / (to > from && high >= 1e4 ? 95 : 60));
}

// An axis along the bottom or the left of the area {left, right, top, bottom}, with its grid.
function axis(svg, side, scale, area, label, format, ticks = ticksOf(scale)) {
  const across = side === "bottom";
  const plain = (tick) => (tick >= 1e6 ? d3.format(".3~e")(tick).replace("+", "") : show(tick));
  const group = svg.append("g")
    .attr("transform", across ? `translate(0,${area.bottom})` : `translate(${area.left},0)`)
    .call((across ? d3.axisBottom : d3.axisLeft)(scale).tickValues(ticks)
      .tickFormat(format ?? plain).tickSizeOuter(0).tickPadding(6)
      .tickSizeInner(across ? area.top - area.bottom : area.left - area.right))
    .attr("font-size", null).attr("font-family", null).attr("color", INK);
  group.selectAll(".tick line").attr("stroke", "#e3e7ec");
  svg.append("text").attr("text-anchor", "middle").text(label).attr("transform", across
    ? `translate(${(area.left + area.right) / 2},${area.bottom + 36})`
    : `translate(12,${(area.top + area.bottom) / 2}) rotate(-90)`);
  return group;
}

// The colour and shape of a series; a negative style is a reference's.
function styleOf(style) {
  const symbol = style < 0 ? d3.symbolCross : d3.symbolsFill.filter((s) => s !== d3.symbolCross)[style % 6];
  return { colour: style < 0 ? INK : COLOURS[style], shape: d3.symbol(symbol, 52)() };
}

// A figure as the class Figure has it.
function plot(parent, { title, subject, x, y, series }) {
  const area = { left: x.named ? 110 : 72, right: WIDTH - 20, top: 30, bottom: 310 };
  const legend = area.bottom + (x.named ? 135 : 58);
  const svg = figure(parent, `${title}: ${subject}`, WIDTH, legend + 17 * series.length);
  const scale = ({ log, min, max }, range) => (log ? d3.scaleLog : d3.scaleLinear)([min, max], range);
  const [sx, sy] = [scale(x, [area.left, area.right]), scale(y, [area.bottom, area.top])];
  const draw = (side, on, { label, ticks }) => axis(svg, side, on, area, label,
    (_, i) => shorten(ticks[i].text, 34), ticks.map((tick) => tick.at));
  const across = draw("bottom", sx, x);
  if (x.named) across.selectAll(".tick text").attr("text-anchor", "end").attr("transform", "rotate(-30)");
  draw("left", sy, y);
  // An inner SVG cuts off what leaves the area.
  const box = [area.left, area.top, area.right - area.left, area.bottom - area.top];
  const inner = svg.append("svg").attr("viewBox", box)
    .attr("x", box[0]).attr("y", box[1]).attr("width", box[2]).attr("height", box[3]);
  series.forEach(({ label, style, points, lines }, i) => {
    const { colour, shape } = styleOf(style);
    const strokes = inner.append("g").attr("fill", "none").attr("stroke", colour).attr("stroke-width", 1.5);
    for (const line of lines) {
      strokes.append("path").attr("stroke-dasharray", line.dotted ? "2 4" : style < 0 ? "6 6" : null)
        .attr("d", d3.line((p) => sx(p.x), (p) => sy(p.y))(line.points));
    }
    strokes.append("path").attr("d", points.filter((p) => p.error)
      .map((p) => `M${sx(p.x)},${sy(Math.max(y.min, p.y - p.error))}V${sy(p.y + p.error)}`).join(""));
    const group = svg.append("g").attr("fill", colour).attr("fill-opacity", 0.85);
    const tip = (p) => [label, p.note, !x.named && `${x.label} ${show(p.x)}`,
      `${y.label} ${show(p.y)}${p.error ? " ± " + show(p.error) : ""}`].filter(Boolean).join("\n");
    group.selectAll("path").data(points).join("path").attr("class", "point").attr("d", shape)
      .attr("transform", (p) => `translate(${sx(p.x)},${sy(p.y)})`).append("title").text(tip);
    group.selectAll("text").data(points.filter((p) => p.note)).join("text").attr("font-size", 10)
      .attr("text-anchor", "middle").attr("x", (p) => sx(p.x)).attr("y", (p) => sy(p.y) - 8).text((p) => p.note);
    group.append("path").attr("d", shape).attr("transform", `translate(14,${legend + 17 * i - 4})`);
    svg.append("text").attr("x", 28).attr("y", legend + 17 * i).text(shorten(label, 92));
  });
}

// A plot with a labelled row for each item; returns the rows and the scale.
function rowChart(parent, { title, label, width, margin, items, scale }) {
  const area = { left: margin, right: width - 76, top: 30, bottom: 30 + 22 * items.length };
  const svg = figure(parent, title, width, area.bottom + 44);
  const sx = scale([area.left, area.right]);
  axis(svg, "bottom", sx, area, label);
  const rows = svg.append("g").selectAll("g").data(items).join("g")
    .attr("transform", (_, i) => `translate(0,${area.top + 22 * i + 11})`);
  rows.append("title").text((item) => item.label);
  rows.append("text").attr("x", area.left - 8).attr("dy", 4).attr("text-anchor", "end")
    .text((item) => shorten(item.label, Math.floor(margin / 6.2)));
  return { rows, sx };
}

// Items {label, value}, as bars from 0.
function bars(parent, title, label, items) {
  const scale = (range) => d3.scaleLinear([0, d3.max(items, (item) => item.value) || 1], range);
  const { rows, sx } = rowChart(parent, { title, label, width: WIDTH, margin: 170, items, scale });
  rows.append("rect").attr("x", sx(0)).attr("y", -7).attr("height", 14).attr("fill", BLUE)
    .attr("width", (item) => sx(item.value) - sx(0));
  rows.append("text").attr("x", (item) => sx(item.value) + 5).attr("dy", 4).attr("font-size", 11)
    .text((item) => show(item.value));
}

// Items {label, values}: a dot for each value, on a line over their range.
function strips(parent, title, label, items) {
  const scale = (range) => d3.scaleLinear(
    d3.extent([-1, 1, ...items.flatMap((item) => item.values)], (value) => 1.1 * value), range);
  const { rows, sx } = rowChart(parent, { title, label, width: 900, margin: 380, items, scale });
  rows.append("path").attr("stroke", INK).attr("d", ({ values }) =>
    `M${sx(d3.min(values))},0H${sx(d3.max(values))}`);
  rows.selectAll("circle").data((item) => item.values).join("circle").attr("cx", sx).attr("r", 4)
    .attr("fill", BLUE).attr("fill-opacity", 0.55);
}

// Bars of equal width from `from` to `to`, on an axis that ends at `end`; returns the plot and its scale.
function columns(parent, { title, xLabel, yLabel, format, from, to, end, values }) {
  const area = { left: 72, right: WIDTH - 20, top: 30, bottom: 260 };
  const svg = figure(parent, title, WIDTH, area.bottom + 44);
  const step = (to - from) / values.length;
  const sx = d3.scaleLinear([from, end], [area.left, area.right]);
  const sy = d3.scaleLinear([0, d3.max(values) || 1], [area.bottom, area.top]).nice();
  axis(svg, "bottom", sx, area, xLabel);
  axis(svg, "left", sy, area, yLabel, format);
  svg.append("g").attr("fill", BLUE).selectAll("rect").data(values).join("rect")
    .attr("x", (_, i) => sx(from + i * step)).attr("width", 0.9 * (sx(from + step) - sx(from)))
    .attr("y", sy).attr("height", (value) => area.bottom - sy(value));
  return { svg, sx, area };
}

// The share of the edges in each bin of a report's histogram, with a line at the limit if it is near.
function histogram(parent, title, xLabel, { from, to, counts }, limit) {
  const near = limit != null && limit <= 4 * to;
  const { svg, sx, area } = columns(parent, {
    title, xLabel, yLabel: "share of the edges", format: d3.format("~%"), from, to,
    end: from + 1.025 * (Math.max(to, near ? limit : 0) - from), values: counts.map((count) => count / d3.sum(counts)),
  });
  if (near) {
    svg.append("path").attr("d", `M${sx(limit)},${area.top}V${area.bottom}`).attr("stroke", RED)
      .attr("stroke-width", 1.5).attr("stroke-dasharray", "5 3");
    svg.append("text").attr("x", sx(limit) - 6).attr("y", area.top + 14).attr("fill", RED)
      .attr("text-anchor", "end").text("guarantee " + show(limit));
  }
}
