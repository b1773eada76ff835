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

// A scale over the values. With log "auto" it is logarithmic where they span a decade.
function scaleFor(values, range, log) {
  const [low, high] = d3.extent(values);
  if (low > 0 && (log === true || (log === "auto" && high > 10 * low))) {
    const room = Math.max(1.05, (high / low) ** 0.05);
    return d3.scaleLog([low / room, high * room], range);
  }
  const room = (high - low || Math.abs(high) || 1) * 0.06;
  return d3.scaleLinear([low >= 0 ? Math.max(0, low - room) : low - room, high + room], range);
}

function ticksOf(scale) {
  const [low, high] = scale.domain();
  if (!scale.base || high < 4 * low) {
    const [from, to] = scale.range();
    return d3.ticks(low, high, Math.abs(to - from) / (to > from && high >= 1e4 ? 95 : 60));
  }
  const decades = d3.range(Math.floor(Math.log10(low)), Math.log10(high));
  const steps = high > 1000 * low ? [1] : [1, 2, 5];
  return decades.filter((_, i) => i % Math.ceil(decades.length / 8) === 0)
    .flatMap((decade) => steps.map((step) => step * 10 ** decade))
    .filter((tick) => tick >= low && tick <= high);
}

// An axis along the bottom or the left of the area {left, right, top, bottom}, with its grid.
function axis(svg, side, scale, area, label, format) {
  const across = side === "bottom";
  const plain = (tick) => (tick >= 1e6 ? d3.format(".3~e")(tick).replace("+", "") : show(tick));
  const group = svg.append("g")
    .attr("transform", across ? `translate(0,${area.bottom})` : `translate(${area.left},0)`)
    .call((across ? d3.axisBottom : d3.axisLeft)(scale).tickValues(ticksOf(scale))
      .tickFormat(format ?? plain).tickSizeOuter(0).tickPadding(6)
      .tickSizeInner(across ? area.top - area.bottom : area.left - area.right))
    .attr("font-size", null).attr("font-family", null).attr("color", INK);
  group.selectAll(".tick line").attr("stroke", "#e3e7ec");
  svg.append("text").attr("text-anchor", "middle").text(label).attr("transform", across
    ? `translate(${(area.left + area.right) / 2},${area.bottom + 36})`
    : `translate(12,${(area.top + area.bottom) / 2}) rotate(-90)`);
}

// The colour and shape of the series with this index; the first 56 differ in at least one.
function styleOf(index) {
  return {
    colour: COLOURS[index % COLOURS.length],
    shape: d3.symbol(d3.symbolsFill[index % d3.symbolsFill.length], 52)(),
  };
}

// Series of points {x, y, tip}. Each is {label, colour, shape, points}, and perhaps lines:
// [{points, dashed}].
function scatter(parent, { title, x, y, series }) {
  const area = { left: 72, right: WIDTH - 20, top: 30, bottom: 330 };
  const svg = figure(parent, title, WIDTH, area.bottom + 54 + 17 * series.length);
  const lines = series.flatMap((s) => (s.lines ?? []).map((line) => ({ ...line, colour: s.colour })));
  const all = [...series, ...lines].flatMap((s) => s.points);
  const sx = scaleFor(all.map((p) => p.x), [area.left, area.right], x.log);
  const sy = scaleFor(all.map((p) => p.y), [area.bottom, area.top], y.log);
  axis(svg, "bottom", sx, area, x.label);
  axis(svg, "left", sy, area, y.label);
  svg.append("g").attr("fill", "none").attr("stroke-width", 1.5).selectAll("path").data(lines)
    .join("path").attr("stroke", (line) => line.colour)
    .attr("stroke-dasharray", (line) => (line.dashed ? "3 4" : null))
    .attr("d", (line) => d3.line((p) => sx(p.x), (p) => sy(p.y))(line.points));
  series.forEach((s, i) => {
    const group = svg.append("g").attr("fill", s.colour).attr("fill-opacity", 0.85);
    group.selectAll("path").data(s.points).join("path").attr("class", "point").attr("d", s.shape)
      .attr("transform", (p) => `translate(${sx(p.x)},${sy(p.y)})`)
      .append("title").text((p) => `${s.label}\n${p.tip}`);
    const level = area.bottom + 58 + 17 * i;
    group.append("path").attr("d", s.shape).attr("transform", `translate(14,${level - 4})`);
    svg.append("text").attr("x", 28).attr("y", level).text(shorten(s.label, 92));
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
  const scale = (range) => scaleFor([-1, 1, ...items.flatMap((item) => item.values)], range, false);
  const { rows, sx } = rowChart(parent, { title, label, width: 900, margin: 380, items, scale });
  rows.append("path").attr("stroke", INK).attr("d", ({ values }) =>
    `M${sx(d3.min(values))},0H${sx(d3.max(values))}`);
  rows.selectAll("circle").data((item) => item.values).join("circle").attr("cx", sx).attr("r", 4)
    .attr("fill", BLUE).attr("fill-opacity", 0.55);
}

// The share of the values, from 1 up, in each bin; with a line at the limit if it is near.
function histogram(parent, title, label, values, limit) {
  const area = { left: 60, right: WIDTH - 20, top: 30, bottom: 260 };
  const svg = figure(parent, title, WIDTH, area.bottom + 44);
  const worst = d3.max(values);
  const near = limit != null && limit <= 4 * worst;
  const high = Math.max(worst, near ? limit : 1, 1.01);
  const step = (high - 1) / 40;
  const counts = d3.rollup(values, (bin) => bin.length, (v) => Math.min(39, Math.floor((v - 1) / step)));
  const sx = d3.scaleLinear([1, high + step], [area.left, area.right]);
  const sy = d3.scaleLinear([0, d3.max(counts.values()) / values.length], [area.bottom, area.top]).nice();
  axis(svg, "bottom", sx, area, label);
  axis(svg, "left", sy, area, "share of the sampled edges", d3.format("~%"));
  svg.append("g").attr("fill", BLUE).selectAll("rect").data(counts).join("rect")
    .attr("x", ([bin]) => sx(1 + bin * step) + 0.5).attr("width", sx(1 + step) - sx(1) - 1)
    .attr("y", ([, count]) => sy(count / values.length))
    .attr("height", ([, count]) => area.bottom - sy(count / values.length));
  if (near) {
    svg.append("path").attr("d", `M${sx(limit)},${area.top}V${area.bottom}`).attr("stroke", RED)
      .attr("stroke-width", 1.5).attr("stroke-dasharray", "5 3");
    svg.append("text").attr("x", sx(limit) - 6).attr("y", area.top + 14).attr("fill", RED)
      .attr("text-anchor", "end").text("guarantee " + show(limit));
  }
}
