"""Times pifit and the baseline script as whole processes, in turn, on the same simulated files.

Usage: benchmark.py [RUNS [main_job|against_python|consensus|alone|page|FILE.csv]...].
A file of pressure gradients or drops is timed like those of main_job.
It works in target/benchmark, and needs Linux for the memory figures.
"""

import json
import math
import os
import re
import subprocess
import sys
import time
from pathlib import Path
from statistics import median
from urllib.parse import urlencode
from urllib.request import ProxyHandler, build_opener

ROOT = Path(__file__).resolve().parents[3]
WORK = ROOT / "target" / "benchmark"
PIFIT = ROOT / "pifit"
PURE = "R134a,R32,R290"
REFIT = ["--model", "traviss", "--free", "all"]
TEN = "R134a,R32,R290,R600a,R1234yf,R1234ze(E),R22,R152A,R245fa,R717"
SAME_FILES = ["--only", "parity.png,points.csv"]


def table(rows, fluids=PURE):
    """Makes a file in a process of its own, whose memory the later ones then do not inherit."""
    path = WORK / f"simulated-{rows}-{fluids.replace(',', '-')}.csv"
    if not path.exists():
        subprocess.run([sys.executable, Path(__file__).with_name("simulate.py"), str(rows), fluids, path], check=True)
    return path


def run(*command, refused=False):
    """Gives the seconds, the peak megabytes and the output of one process."""
    # A pinned OpenBLAS kernel would slow NumPy.
    environment = {key: value for key, value in os.environ.items() if not key.startswith("OPENBLAS_")}
    environment["PIFIT_JAVA_OPTS"] = "-Xmx1g"
    with open(WORK / "out.txt", "w") as out, open(WORK / "err.txt", "w") as err:
        start = time.perf_counter()
        process = subprocess.Popen(command, stdout=out, stderr=err, env=environment)
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - start
    if bool(status) != refused:
        sys.exit(f"{command} failed:\n{(WORK / 'err.txt').read_text()}")
    return seconds, usage.ru_maxrss / 1024, (WORK / "out.txt").read_text()


def pifit(*arguments):
    return run(PIFIT, *arguments, "--out", WORK / "pifit")


def require_agreement(ours, theirs):
    pairs = [(ours[stage][key], theirs[stage][key]) for stage in ("before", "after") for key in ("standard", "mae")]
    for name, fitted in theirs["coefficients"].items():
        pairs += [(ours["coefficients"][name][key], value) for key, value in fitted.items()]
    if not all(math.isclose(a, b, rel_tol=1e-4) for a, b in pairs):
        sys.exit(f"pifit and the baseline disagree: {pairs}")


def require_same_ranking(ours, theirs):
    """The package takes Colebrook's friction law for most, and pifit that of each source. Bankoff's form differs, as its entry says."""
    for name, value in theirs.items():
        found = [model["statistics"]["mae"] for ranking in ours for model in ranking["models"] if model["id"] == name]
        if name != "bankoff" and not any(math.isclose(mae, value, rel_tol=0.005) for mae in found):
            sys.exit(f"pifit and the baseline disagree on {name}: {found} and {value}")


def against_python(runs):
    print("| job | Python [s] | pifit, whole report [s] | ratio | pifit, the script's files [s] | ratio |")
    print("|---|--:|--:|--:|--:|--:|")
    for rows, fluids in [(500, PURE), (1_000_000, PURE), (20_000, "R454B"), (5000, TEN)]:
        data, ranks = table(rows, fluids), fluids == TEN
        script = Path(__file__).with_name("baseline_ranking.py" if ranks else "baseline.py")
        job = ["compare", data] if ranks else ["fit", data, *REFIT]
        variants = [[], ["--use", "friction=colebrook"]] if ranks else [[]]
        checked = [json.loads(run(PIFIT, *job, "--json", "--properties", "uncorrected", *more)[2]) for more in variants]
        rounds = []
        for _ in range(runs * (3 if rows <= 5000 else 1)):
            theirs = run(sys.executable, script, data, WORK / "python")
            if ranks:
                require_same_ranking(checked, json.loads(theirs[2]))
            else:
                require_agreement(checked[0], json.loads(theirs[2]))
            rounds.append((theirs[0], pifit(*job)[0], pifit(*job, *SAME_FILES)[0]))
        python, whole, same = map(median, zip(*rounds))
        cells = f"{python:.2f} | {whole:.2f} | {python / whole:.1f} | {same:.2f} | {python / same:.1f}"
        name = f"ranking, {rows:,} rows of ten fluids" if ranks else f"refit, {rows:,} rows of {fluids}"
        print(f"| {name} | {cells} |", flush=True)


def refit_all(runs, tables):
    print(
        "\n| table | plain refit [s] | refit of all [s] | in plain refits | peak memory [MB] |\n|---|--:|--:|--:|--:|"
    )
    for data in tables:
        refit = ["--model", "choi-2003", "--free", "C"] if "capillary" in data.name else REFIT
        rounds = [(pifit("fit", data, *refit)[0], *pifit("fit", data)[:2]) for _ in range(runs)]
        plain, whole, megabytes = map(median, zip(*rounds))
        print(f"| {data.name} | {plain:.2f} | {whole:.2f} | {whole / plain:.1f} | {megabytes:.0f} |", flush=True)


def main_job(runs):
    tubes = [ROOT / "datasets/simulated/capillary-r454b.csv", table(120, "R290-capillary")]
    refit_all(runs, [*tubes, table(10_000), table(10_000, TEN)])
    grouped = [PIFIT, "compare", table(5000, TEN), "--by", "T_sat", "--out", WORK / "pifit"]
    print(f"5,000 groups are refused in {median(run(*grouped, refused=True)[0] for _ in range(runs)):.2f} s.")


def consensus(runs):
    print("\n| job | Python [s] | pifit, whole report [s] | ratio |\n|---|--:|--:|--:|")
    script = Path(__file__).with_name("baseline_consensus.py")
    for data in table(500), table(10_000):
        job = [PIFIT, "compare", data, "--json", "--properties", "uncorrected"]
        checked = [json.loads(run(*job, *more)[2]) for more in ([], ["--use", "friction=colebrook"])]
        rounds = []
        for _ in range(runs):
            theirs = run(sys.executable, script, data, WORK / "python")
            require_same_ranking(checked, json.loads(theirs[2])["published"])
            rounds.append((theirs[0], pifit("fit", data)[0]))
        python, whole = map(median, zip(*rounds))
        print(f"| consensus, {data.name} | {python:.2f} | {whole:.2f} | {python / whole:.1f} |", flush=True)


def printed_table():
    """A table of 13 correlations on 120 rows, under a friction law that the search has to find."""
    ranking = json.loads(pifit("compare", table(120), "--use", "friction=churchill", "--json")[2])
    lines = ["model,bias,MAE,SD,within 30 %"]
    for model in ranking["models"][:13]:
        found = model["statistics"]
        figures = [found["average"], found["mae"], found["standard"], found["within"]["30"]]
        lines.append(",".join([model["id"], *(f"{figure:.1f}" for figure in figures)]))
    (WORK / "printed.csv").write_text("\n".join(lines))
    return WORK / "printed.csv"


def paper():
    """A PDF of 15 pages of text, of which five have six plots of 120 markers each."""
    script = """
import sys, numpy as np, matplotlib.pyplot as plt
from matplotlib.backends.backend_pdf import PdfPages
random = np.random.default_rng(1)
with PdfPages(sys.argv[1]) as pdf:
    for page in range(15):
        figure = plt.figure(figsize=(8.3, 11.7))
        for axes in figure.subplots(3, 2).flat if page % 3 == 2 else []:
            for marker in "os^":
                axes.plot(*random.random((2, 40)), marker, ms=4)
        for line in range(0 if page % 3 == 2 else 70):
            figure.text(0.05, 0.95 - line / 78, "The gradient rises with the mass flux, as Fig. 3 shows. " * 2, size=8)
        pdf.savefig(figure)
"""
    run(sys.executable, "-c", script, WORK / "paper.pdf")
    return WORK / "paper.pdf"


def alone(runs):
    print("\n| job, with its whole report | time [s] | peak memory [MB] | index.html [MB] |\n|---|--:|--:|--:|")
    for name, arguments in {
        "plain refit, 1,000,000 rows": ["fit", table(1_000_000), *REFIT],
        "compare, friction catalogue, 100,000 rows": ["compare", table(100_000)],
        "safe refit of traviss, 200 rows": ["fit", table(200), "--model", "traviss"],
        "safe refit of choi-2003, 200 rows": ["fit", table(200, "R290-capillary"), "--model", "choi-2003"],
        "refit of all gradient models, 145 rows": ["fit", table(145)],
        "refit of all gradient models, 5,000 rows": ["fit", table(5000)],
        "plan of 12 tests after 200": ["plan", table(200, "R290-capillary"), "--model", "choi-2003"],
        "a day's log of 40 channels at 1 Hz": ["table", table(86_400, "log"), "--steady", "p_sat=0.5%"],
        "discover, 5,000 rows": ["discover", table(5000), "--target", "dpdz"],
        "reproduce, 13 correlations on 120 rows": ["reproduce", "--data", table(120), "--printed", printed_table()],
        "digitize, 15 pages with 30 plots": ["digitize", paper()],
    }.items():
        seconds, megabytes = map(median, zip(*[pifit(*arguments)[:2] for _ in range(runs)]))
        page = (WORK / "pifit" / "index.html").stat().st_size / 1e6
        print(f"| {name} | {seconds:.2f} | {megabytes:.0f} | {page:.2f} |", flush=True)


def page(runs):
    """Times the server's answers, without a browser. Each filter is new, so that no earlier result serves."""
    opener = build_opener(ProxyHandler({}))

    def fetch(address, **fields):
        start = time.perf_counter()
        answer = opener.open(address, urlencode(fields).encode() if fields else None)
        while 'id="cancel"' in (text := answer.read().decode()):
            answer = opener.open(answer.url)
        if 'class="fault" role="alert">' in text:
            sys.exit(f"{answer.url} shows a fault")
        return time.perf_counter() - start, answer.url, text

    times = {"first page, from the command": [], "another model, 1,000 rows": [], "another filter, 1,000 rows": []}
    first, models, filters = times.values()
    for _ in range(runs):
        command = [PIFIT, "ui", "--no-browser", "--work", WORK / "page"]
        start = time.perf_counter()
        with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True) as server:
            try:
                home = server.stdout.readline().strip()
                fetch(home)
                first.append(time.perf_counter() - start)
                address = fetch(home + "open", cells=table(1000).read_text())[1].removesuffix("table") + "rank"
                ids = re.findall(r'id="model-\d+" name="shown" value="([^"]+)"', fetch(address)[2])
                changes = [
                    (fetch(address, shown=ids[i + 1])[0], fetch(address, where=f"x > 0.10{i}")[0]) for i in range(10)
                ]
                models.extend(change[0] for change in changes[3:])
                filters.extend(change[1] for change in changes[3:])
            finally:
                server.terminate()
    print("\n| the page | median [s] | slowest [s] |\n|---|--:|--:|")
    for name, seconds in times.items():
        print(f"| {name} | {median(seconds):.2f} | {max(seconds):.2f} |")


if __name__ == "__main__":
    subprocess.run([PIFIT, "--version"], check=True, stdout=subprocess.DEVNULL)
    WORK.mkdir(parents=True, exist_ok=True)
    count = int(sys.argv[1]) if len(sys.argv) > 1 else 3
    parts = {part.__name__: part for part in (main_job, against_python, consensus, alone, page)}
    for part in sys.argv[2:] or parts:
        if part.endswith(".csv"):
            refit_all(count, [Path(part)])
        else:
            parts[part](count)
