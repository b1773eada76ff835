// The graph in grey, with the result on top.

// The result's edges: the input's lines whose bit is set, and its further ones.
function resultEnds({ kept, ends }) {
  const bits = atob(kept);
  return input.ends.filter((_, i) => (bits.charCodeAt(i >> 4) >> ((i >> 1) & 7)) & 1).concat(ends);
}

function drawGraph(parent, title, drawing) {
  const { vertices, names } = input;
  const points = input.x
    ? d3.zip(input.x, input.y).map((point) => (point[0] < 0 ? null : point))
    : layOut(vertices, input.ends.concat(drawing.ends), input.lengths.concat(drawing.lengths));
  const [left, right] = d3.extent(points, (point) => point?.[0]);
  const [bottom, top] = d3.extent(points, (point) => point?.[1]);
  const labelled = vertices <= 40;
  const [width, margin] = [900, labelled ? 70 : 10];
  const zoom = Math.min((width - 2 * margin) / (right - left || 1), 760 / (top - bottom || 1));
  const svg = figure(parent, title, width, Math.ceil((top - bottom || 0) * zoom) + 60);
  const at = points.map((point) => point && [
    Math.round(10 * (width / 2 + (point[0] - (left + right) / 2) * zoom)) / 10,
    Math.round(10 * (46 + (top - point[1]) * zoom)) / 10,
  ]);
  const thickness = Math.max(0.4, Math.min(2.5, 50 / Math.sqrt(vertices)));
  const edges = (ends, colour, stroke) => svg.append("path").attr("fill", "none")
    .attr("stroke", colour).attr("stroke-width", stroke).attr("stroke-linecap", "round")
    .attr("d", d3.range(0, ends.length, 2).map((i) => [at[ends[i]], at[ends[i + 1]]])
      .filter(([from, to]) => from && to).map(([from, to]) => `M${from} ${to}`).join(""));
  edges(input.ends, "#cfd6de", 0.45 * thickness);
  edges(resultEnds(drawing), BLUE, thickness).attr("class", "result");

  const dots = (ids, colour, radius) => svg.append("g").attr("fill", colour).selectAll("circle")
    .data(ids.filter((id) => at[id])).join("circle").attr("r", radius)
    .attr("cx", (id) => at[id][0]).attr("cy", (id) => at[id][1])
    .append("title").text((id) => names[id]);
  dots(d3.range(names.length), INK, 1.2 * thickness);
  dots(drawing.centres, RED, 2.6 * thickness);
  if (labelled) {
    svg.append("g").attr("text-anchor", "middle").selectAll("text")
      .data(d3.range(vertices).filter((id) => at[id])).join("text")
      .attr("x", (id) => at[id][0]).attr("y", (id) => at[id][1] - 8)
      .text((id) => shorten(names[id], 28));
  }
}
