"""The script that pifit's consensus replaces: the correlations of the package fluids, refitted by SciPy and joined.

Each fluid is left out in turn, and each pair of them to validate the choice of members, which are pifit's own folds.
The package takes no coefficients, so the script swaps those numbers in its functions that pifit refits too.

Usage: baseline_consensus.py DATA.csv OUT_FOLDER. It prints the published MAEs by pifit's ids, and the consensus's, as JSON.
"""

import inspect
import json
import sys
import tomllib
from itertools import combinations
from pathlib import Path

import numpy as np
import pandas as pd
from baseline_ranking import METHODS, conditions
from fluids import two_phase
from matplotlib.figure import Figure
from scipy.optimize import least_squares
from scipy.stats import trim_mean

CATALOGUE = Path(__file__).resolve().parents[2] / "main/resources/org/pifit/correlations"
MEMBERS = 6
PRIOR = 0.25
NOISE = 0.1


class Correlation:
    """One of the package's functions on fixed rows. Its parameters are the logarithms of factors on it and on its numbers."""

    def __init__(self, key, rows):
        name, _, flow = METHODS[key].partition(" ")
        self.function = getattr(two_phase, name)
        self.code = self.function.__code__
        wanted = inspect.signature(self.function).parameters
        extra = {"flowtype": flow} if flow else {}
        self.rows = [{name: value for name, value in row.items() if name in wanted} | extra for row in rows]
        entry = tomllib.loads((CATALOGUE / f"{key}.toml").read_text()).get("coefficients", {})
        # These also stand in a formula's algebra.
        values = {abs(own["value"] if isinstance(own, dict) else own) for own in entry.values()} - {0, 0.5, 1, 2}
        self.places = [i for i, c in enumerate(self.code.co_consts) if isinstance(c, float | int) and abs(c) in values]
        self.start = np.zeros(1 + len(self.places))

    def predict(self, parameters, rows):
        constants = list(self.code.co_consts)
        for place, change in zip(self.places, parameters[1:]):
            constants[place] *= float(np.exp(change))
        self.function.__code__ = self.code.replace(co_consts=tuple(constants))
        try:
            return np.exp(parameters[0]) * np.abs([self.function(**self.rows[row]) for row in rows])
        except ArithmeticError:
            return np.full(len(rows), 1e100)
        finally:
            self.function.__code__ = self.code

    def fit(self, measured, rows, start):
        def residuals(parameters):
            return np.r_[np.log(self.predict(parameters, rows) / measured[rows]), NOISE / PRIOR * parameters[1:]]

        return least_squares(residuals, start, method="lm", xtol=1e-4, ftol=1e-4).x


def mae(predicted, measured):
    return 100 * np.mean(np.abs(predicted / measured - 1))


def main(source, out):
    data = pd.read_csv(source)
    rows, measured, fluid = list(conditions(data)), 1e3 * data["dpdz [kPa/m]"].to_numpy(), data["fluid"].to_numpy()
    everything, fluids = np.arange(len(data)), sorted(set(fluid))
    published, shapes = {}, {}
    for key in METHODS:
        model = Correlation(key, rows)
        published[key] = mae(model.predict(model.start, everything), measured)
        whole = model.fit(measured, everything, model.start)
        shapes[key] = {frozenset(): model.predict(whole, everything)}
        for left in [*combinations(fluids, 1), *combinations(fluids, 2)]:
            training = np.flatnonzero(~np.isin(fluid, left))
            shapes[key][frozenset(left)] = model.predict(model.fit(measured, training, whole), everything)

    def error(key, hidden):
        others = [name for name in fluids if name not in hidden]
        return np.mean([mae(shapes[key][hidden | {name}][fluid == name], measured[fluid == name]) for name in others])

    def consensus(hidden):
        members = sorted(METHODS, key=lambda key: error(key, hidden))[:MEMBERS]
        return trim_mean([shapes[key][hidden] for key in members], 1 / MEMBERS)

    predicted = consensus(frozenset())
    unseen = np.select([fluid == name for name in fluids], [consensus(frozenset([name])) for name in fluids])
    out.mkdir(parents=True, exist_ok=True)
    pd.DataFrame({"published": published, "validated": {key: error(key, frozenset()) for key in METHODS}}).to_csv(
        out / "ranking.csv"
    )
    data.assign(predicted=predicted / 1e3, unseen=unseen / 1e3).to_csv(out / "points.csv", index=False)
    figure = Figure(figsize=(3.8, 3.8))
    figure.add_subplot().loglog(measured, predicted, "o", mfc="none")
    figure.savefig(out / "parity.png", dpi=300)
    print(json.dumps({"published": published, "fitted": mae(predicted, measured), "validated": mae(unseen, measured)}))


if __name__ == "__main__":
    main(sys.argv[1], Path(sys.argv[2]))
