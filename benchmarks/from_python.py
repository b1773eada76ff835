"""Times the Python package beside the command line, and beside NetworkX's and igraph's spanners.

Run it on a quiet machine, where lightnet and networkx are installed. igraph's spanner is only in
its C library, which must be on the library path. Vertices are renamed at random, and a time is the
median of alternating runs.
"""

import argparse
import ctypes
import ctypes.util
import json
import os
import resource
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from collections import defaultdict
from collections.abc import Callable
from pathlib import Path
from typing import Any

import lightnet

COMMAND = [sys.executable, "-m", "lightnet"]
# With no Python for Spark's workers, a task that wanted one would fail.
ENVIRONMENT = {**os.environ, "LIGHTNET_HEAP": "8g", "PYSPARK_PYTHON": "false"}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("scenario", choices=["dataframe", "peers", "child"])
    parser.add_argument("files", nargs="*", help="peers: further graphs, in any format")
    parser.add_argument("--vertices", type=int)
    parser.add_argument("--runs", type=int, default=3)
    given = parser.parse_args()
    if given.scenario == "child":
        return from_dataframe(Path(given.files[0]))
    with tempfile.TemporaryDirectory() as name:
        if given.scenario == "dataframe":
            beside_the_command(Path(name), given.vertices or 1_000_000, given.runs)
        else:
            generated = generate(Path(name), given.vertices or 100_000)
            for file in [generated, *given.files]:
                beside_peers(file, given.runs)


def generate(folder: Path, vertices: int) -> Path:
    """Writes a geometric graph as text, and as Parquet with one more column."""
    import numpy as np
    import pandas as pd

    ordered, file = folder / "ordered.txt", folder / "geometric.tsv"
    words = ["generate", "geometric", "--vertices", str(vertices), "--output", str(ordered)]
    subprocess.run([*COMMAND, *words], check=True)
    edges = pd.read_csv(ordered, sep="\t", comment="#", names=["src", "dst", "weight"])
    names = np.random.default_rng(1).permutation(vertices)
    edges = edges.assign(src=names[edges["src"]], dst=names[edges["dst"]])
    edges.to_csv(file, sep="\t", header=False, index=False)
    edges.assign(road=edges.index).to_parquet(folder / "geometric.parquet", index=False)
    return file


def from_dataframe(folder: Path) -> None:
    """A user's whole script. It prints the seconds from the DataFrame to the written rows."""
    from lightnet._session import active_or_new

    edges = active_or_new().read.parquet(str(folder / "geometric.parquet"))
    start = time.perf_counter()
    result = lightnet.build("light-spanner", edges)
    result.graph.write.parquet(str(folder / "out"))
    print(json.dumps({**result.report, "call": time.perf_counter() - start, "cpu": own_cpu()}))


def own_cpu() -> float:
    usage = resource.getrusage(resource.RUSAGE_SELF)
    return usage.ru_utime + usage.ru_stime


def beside_the_command(folder: Path, vertices: int, runs: int) -> None:
    text, parquet = generate(folder, vertices), folder / "geometric.parquet"
    build = [*COMMAND, "build", "light-spanner", "--json", "--output", str(folder / "out")]
    commands = {
        "command, Parquet": [*build, "--input", str(parquet)],
        "command, text": [*build, "--input", str(text)],
        "command, Parquet with its rows": [*build, "--input", str(parquet), "--keep-columns"],
        "Python, whole process": [sys.executable, __file__, "child", str(folder)],
    }
    times: dict[str, list[float]] = defaultdict(list)
    counts = set()
    for _ in range(runs):
        for name, command in commands.items():
            start = time.perf_counter()
            done = subprocess.run(command, env=ENVIRONMENT, check=True, capture_output=True)
            times[name].append(time.perf_counter() - start)
            shutil.rmtree(folder / "out")
            report = json.loads(done.stdout)
            counts.add((report["result"]["edges"], report["congest"]["messages"]))
            print(f"{name}: {times[name][-1]:.1f} s; {report['seconds']}", flush=True)
        times["Python, from the DataFrame on"].append(report["call"])
        times["Python's own processor time"].append(report["cpu"])
    if len(counts) != 1:
        raise RuntimeError(f"the results differ: {counts}")
    base = statistics.median(times["command, Parquet"])
    for name, seconds in times.items():
        median = statistics.median(seconds)
        print(f"=> {name:32} {median:6.1f} s, {median / base:.2f} of the first")


def beside_peers(file: str | Path, runs: int) -> None:
    """Each program goes from a NetworkX graph to one, at stretch 3. Only lightnet verifies."""
    import random

    import networkx as nx

    edges = lightnet.read(file).toArrow().to_pandas()
    nodes = sorted({*edges["src"], *edges["dst"]})
    names = dict(zip(nodes, random.Random(1).sample(range(len(nodes)), len(nodes)), strict=True))
    graph = nx.Graph()
    graph.add_weighted_edges_from((names[u], names[v], w) for u, v, w in edges.to_numpy(object))

    programs: dict[str, Callable[[], nx.Graph]] = {
        "light-spanner": lambda: lightnet.build("light-spanner", graph, stretch=3).graph,
        "greedy": lambda: lightnet.build("greedy", graph, stretch=3).graph,
        "networkx.spanner": lambda: nx.spanner(graph, 3, weight="weight", seed=1),
        "igraph": lambda: igraph_spanner(graph, 3),
    }
    times: dict[str, list[float]] = defaultdict(list)
    kept = {}
    for _ in range(runs):
        for name, program in programs.items():
            start = time.perf_counter()
            spanner = program()
            times[name].append(time.perf_counter() - start)
            kept[name] = spanner.number_of_edges()
    print(f"{Path(file).name}: {len(graph):,} vertices, {graph.number_of_edges():,} edges")
    for name, seconds in times.items():
        every = ", ".join(f"{s:.1f}" for s in seconds)
        print(f"=> {name:18} {statistics.median(seconds):6.1f} s ({every}) {kept[name]:10,} edges")


def igraph_spanner(graph: Any, stretch: float) -> Any:
    """Calls igraph_spanner on a NetworkX graph whose nodes are 0 to n - 1."""
    igraph = ctypes.CDLL(ctypes.util.find_library("igraph") or "libigraph.so")
    igraph.igraph_vector_int_size.restype = ctypes.c_int64
    edges = list(graph.edges(data="weight"))
    count = len(edges)
    # Room for igraph's structures, whose fields are not read here.
    network, ends, weights, kept = (ctypes.create_string_buffer(1024) for _ in range(4))
    raw_ends = (ctypes.c_int64 * (2 * count))(*(end for edge in edges for end in edge[:2]))
    raw_weights = (ctypes.c_double * count)(*(edge[2] for edge in edges))
    igraph.igraph_vector_int_init_array(ends, raw_ends, ctypes.c_int64(2 * count))
    igraph.igraph_vector_init_array(weights, raw_weights, ctypes.c_int64(count))
    igraph.igraph_vector_int_init(kept, ctypes.c_int64(0))
    igraph.igraph_create(network, ends, ctypes.c_int64(len(graph)), False)
    igraph.igraph_spanner(network, kept, ctypes.c_double(stretch), weights)
    positions = (ctypes.c_int64 * igraph.igraph_vector_int_size(kept))()
    igraph.igraph_vector_int_copy_to(kept, positions)
    igraph.igraph_destroy(network)
    igraph.igraph_vector_int_destroy(ends)
    igraph.igraph_vector_int_destroy(kept)
    igraph.igraph_vector_destroy(weights)
    spanner = type(graph)()
    spanner.add_weighted_edges_from(edges[i] for i in positions)
    return spanner


if __name__ == "__main__":
    main()
