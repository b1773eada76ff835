// A run's page.

const { graph, result, guarantee, measured, quality, congest } = data.report;
// The lightness of edges that are too few or too light to span the graph means nothing.
const lightness = quality.maySpan ? result.lightness : null;
const barriers = congest?.barriers === "none" ? "no barriers" : `barriers ${congest?.barriers}`;
const capital = (text) => text[0].toUpperCase() + text.slice(1);

function heading() {
  const { parameters, variant, seed, engine } = data.report;
  const settings = Object.entries({ ...parameters, variant, seed, engine });
  main.append("p").text(settings.filter(([, v]) => v != null).map((pair) => pair.join(" ")).join(", "));
  // A net or an estimate has no edges to speak of, only further facts.
  const facts = Object.entries(result).filter(([name]) => !["edges", "weight", "lightness"].includes(name));
  const size = [[`edges kept, of ${show(graph.edges)}`, result.edges], ["lightness", lightness]];
  tiles([
    ["vertices", graph.vertices],
    ...(result.edges === 0 && facts.length ? facts : size),
    [measured?.method === "exact" ? "stretch" : "stretch in a sample", measured?.stretch],
    ["mean stretch of pairs", quality.pairStretch?.mean],
    ["CONGEST rounds", congest?.rounds],
    [`messages, ${barriers}`, congest?.messages],
  ]);
}

function verdict() {
  if (!measured) return "Nothing was verified.";
  if (measured.violation) return "Verification found a violation: " + measured.violation;
  return measured.method === "exact"
    ? `Verified exactly (${show(measured.checked)} checked).`
    : `No violation in a sample of ${show(measured.checked)}. A sample is no proof.`;
}

function guaranteeSection() {
  const parent = section("Guarantee and measurement", data.promise && `${capital(data.promise)}.`);
  if (data.report.guaranteeEmpty) {
    parent.append("p").append("strong").text(
      "The guarantee on distances is empty on this graph: any minimum spanning forest meets it. " +
      "Judge the result by what was measured.");
  }
  parent.append("p").text(verdict());
  const names = Object.keys({ ...guarantee, ...measured })
    .filter((name) => !["method", "checked", "violation"].includes(name))
    .filter((name) => (guarantee?.[name] ?? measured?.[name]) != null);
  if (names.length) {
    table(parent, [
      { title: "measure", value: (name) => name },
      ...(guarantee ? [{ title: "guaranteed at most", value: (name) => guarantee[name] }] : []),
      { title: "worst measured", value: (name) => measured?.[name] },
    ], names);
  }
}

function qualitySection() {
  const { pairStretch, edgeStretch, hopGrowth, worstEdges } = quality;
  const parent = section("Usual stretch",
    "A distance in the result over that in the graph, and for an edge over its weight. " +
    "A figure from a sample has its 95% interval.");
  const withError = (value, error) => show(value) + (error ? ` ± ${d3.format(".2~r")(error)}` : "");
  const rows = [["pairs", pairStretch], ["edges", edgeStretch]].filter(([, figures]) => figures);
  table(parent, [
    { title: "of", value: ([name]) => name },
    { title: "measured", value: ([, { method, count, sources }]) => method === "exact"
      ? `all ${show(count)}` : `a sample of ${show(count)}${sources ? ` from ${show(sources)} sources` : ""}` },
    ...Object.entries({ mean: "mean", p50: "median", p90: "90th percentile", p99: "99th percentile" })
      .map(([key, title]) => ({
        title, value: ([, figures]) => figures[key], text: ([, figures]) => withError(figures[key], figures.error[key]),
      })),
  ], rows);
  if (hopGrowth) {
    parent.append("p").text(`A shortest path has ${show(hopGrowth.before)} edges in the graph and ` +
      `${show(hopGrowth.after)} in the result, on average: ${withError(hopGrowth.ratio, hopGrowth.error)} times as many.`);
  }
  histogram(parent.append("div").attr("class", "figures"), "Distribution of stretch",
    "distance in the result / weight of the edge", edgeStretch.histogram,
    guarantee?.additive === 0 ? guarantee.stretch : null);
  if (worstEdges.edges.length) {
    parent.append("p").text(`The most stretched edges${worstEdges.method === "exact" ? "" : " of a sample"}:`);
    table(parent, [
      ...["source", "target", "weight", "stretch", "hops"].map((name) => field(name)),
      { title: "the path that replaces it", value: (edge) => edge.path?.join(" → "), prose: true },
    ], worstEdges.edges);
  }
}

function phaseSection() {
  const { busiestEdge: edge, busiestVertex: vertex, timeline, phases } = congest;
  const counted = {
    charged: "Barriers were charged: their rounds are counted, and their messages are not.",
    simulated: "Barriers were simulated, so their messages are counted too.",
    none: "It has no barriers.",
  };
  const parent = section("Rounds and messages", [
    `In a network with messages of ${show(congest.bandwidth)} bits.`,
    counted[congest.barriers],
    edge && `The busiest edge, from ${edge.source} to ${edge.target}, carried ${show(edge.messages)} messages, ` +
      `and the busiest vertex, ${vertex.name}, sent ${show(vertex.messages)}.`,
  ].filter(Boolean).join(" "));
  const kinds = { rounds: "rounds", activeRounds: "active", idleRounds: "idle", synchronizationRounds: "charged", messages: "messages" };
  table(parent, [{ title: "phase", value: (row) => row.name ?? "all" }, ...Object.entries(kinds).map(([name, title]) => field(name, { title }))],
    [...phases, congest]);
  const figures = parent.append("div").attr("class", "figures");
  for (const measure of phases.length ? ["rounds", "messages"] : []) {
    bars(figures, capital(measure) + " by phase", measure === "rounds" ? measure : `messages, ${barriers}`,
      phases.map((phase) => ({ label: phase.name, value: phase[measure] })));
  }
  if (timeline.messages.length) {
    const { roundsPerInterval: width, messages } = timeline;
    const to = width * messages.length;
    columns(figures, {
      title: "Messages over time", xLabel: "round", yLabel: `messages a round, ${barriers}`,
      from: 0, to, end: to, values: messages.map((count) => count / width),
    });
  }
}

function drawingSection() {
  const { drawing } = data;
  if (!drawing) {
    section("Drawing", "The graph is too large or the result too dense to be drawn.");
    return;
  }
  const notes = [
    "The input is grey and the result blue.",
    drawing.centres.length && "Red marks the vertices that the others are assigned to.",
    input.edgesPerVertex && `Of the input, each vertex's ${input.edgesPerVertex} lightest edges are shown.`,
    input.x ? "Positions are the input's coordinates." : "Positions are computed from distances in the graph.",
  ];
  const parent = section("Drawing", notes.filter(Boolean).join(" "));
  const suffix = lightness ? `, lightness ${show(lightness)}` : "";
  drawGraph(parent.append("div").attr("class", "figures"),
    `${data.report.construction}: ${show(result.edges)} of ${show(graph.edges)} edges${suffix}`, drawing);
}

function inputSection() {
  const { format, delimiter, header, columns: roles, invertWeights, largestComponent, directed, distance, firstEdges, notes } = data.report.input;
  const how = [
    `Read as ${format}`,
    delimiter && `delimiter ${delimiter}`,
    header != null && (header ? "with a header" : "no header"),
    ...Object.entries(roles).map(([role, column]) => column != null && `${role} ${column}`),
    invertWeights && "weights inverted",
    largestComponent && "largest component",
    directed && "directed",
    distance && `${distance} distances`,
  ];
  const parent = section("Input", how.filter(Boolean).join(", ") + ".");
  for (const note of notes) parent.append("p").text(note);
  if (firstEdges.length) {
    parent.append("p").text("Its first edges:");
    table(parent, ["source", "target", "weight"].map((title) => ({ title, value: (edge) => edge[title] })), firstEdges);
  }
}

function detailSection() {
  const further = ["result", "seconds", "versions"].flatMap((group) =>
    Object.entries(data.report[group]).map(([name, value]) => [`${group}.${name}`, "", value]));
  const rows = d3.rollups([...further, ...data.measures], (same) => same.at(-1), ([name]) => name)
    .map(([, row]) => row).filter(([name]) => quality.maySpan || name !== "result.lightness");
  table(section("Details", "Under their names in report.json."),
    ["field", "meaning", "value"].map((title, i) => ({ title, value: (row) => row[i] })), d3.sort(rows, ([name]) => name));
}

heading();
guaranteeSection();
if (quality.edgeStretch) qualitySection();
if (congest) phaseSection();
drawingSection();
inputSection();
detailSection();
