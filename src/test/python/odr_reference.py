"""Writes src/test/resources/org/pifit/odr-reference.json: problems with errors in x, as ODRPACK solves them.

It needs SciPy 1.17, whose scipy.odr wraps ODRPACK. The first problem is that of Pearson (1901) with the weights of
York (1966). The second is the example of the ODRPACK user's guide (Boggs et al., 1992). The third is simulated.
"""

import json
import pathlib

import numpy as np
from scipy import odr

OUT = pathlib.Path(__file__).parents[1] / "resources/org/pifit/odr-reference.json"


def solve(formula, function, start, x, y, u_x, u_y):
    """Gives a problem with ODRPACK's coefficients and standard errors."""
    x, y = np.array(x), np.array(y)
    u_x, u_y = np.broadcast_to(u_x, x.shape), np.broadcast_to(u_y, x.shape)
    job = odr.ODR(odr.RealData(x, y, u_x, u_y), odr.Model(function), start, sstol=1e-15, partol=1e-14, maxit=1000)
    job.set_job(deriv=1)
    found = job.run()
    columns = {"start": start, "x": x, "y": y, "u_x": u_x, "u_y": u_y, "value": found.beta, "stderr": found.sd_beta}
    return {"formula": formula} | {name: [float(v) for v in values] for name, values in columns.items()}


def main():
    """Writes the file."""
    random = np.random.default_rng(1)
    true = np.geomspace(2, 3, 60)
    x = np.round(true * (1 + 0.06 * random.standard_normal(60)), 4)
    y = np.round(true**0.8 * (1 + 0.01 * random.standard_normal(60)), 4)
    problems = [
        solve(
            "b0 + b1 * u",
            lambda b, u: b[0] + b[1] * u,
            [1.0, 1.0],
            [0, 0.9, 1.8, 2.6, 3.3, 4.4, 5.2, 6.1, 6.5, 7.4],
            [5.9, 5.4, 4.4, 4.6, 3.5, 3.7, 2.8, 2.8, 2.4, 1.5],
            np.array([1000, 1000, 500, 800, 200, 80, 60, 20, 1.8, 1]) ** -0.5,
            np.array([1, 1.8, 4, 8, 20, 20, 70, 70, 100, 500]) ** -0.5,
        ),
        solve(
            "b0 + b1 * (exp(b2 * u) - 1)^2",
            lambda b, u: b[0] + b[1] * (np.exp(b[2] * u) - 1) ** 2,
            [1500.0, -50.0, -0.1],
            [0, 0, 5, 7, 7.5, 10, 16, 26, 30, 34, 34.5, 100],
            [1265, 1263.6, 1258, 1254, 1253, 1249.8, 1237, 1218, 1220.6, 1213.8, 1215.5, 1212],
            1.0,
            1.0,
        ),
        solve("b0 * u^b1", lambda b, u: b[0] * u ** b[1], [1.0, 1.0], x, y, 0.06 * x, 0.01 * y),
    ]
    OUT.write_text(json.dumps(problems) + "\n")


if __name__ == "__main__":
    main()
