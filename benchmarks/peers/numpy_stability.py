"""numpy's count of the roots inside REGION, for the polynomials on the lines of INPUT.

With STACKED, all companion matrices go to LAPACK in one call, which spares Python's loop.
"""

import os
import time

import numpy


def stacked(rows: numpy.ndarray) -> numpy.ndarray:
    degree = rows.shape[1] - 1
    companions = numpy.tile(numpy.eye(degree, k=-1), (len(rows), 1, 1))
    companions[:, 0, :] = -rows[:, 1:] / rows[:, :1]
    return numpy.linalg.eigvals(companions)


def main() -> None:
    rows = numpy.loadtxt(os.environ["INPUT"])[:, ::-1]
    for _ in range(2):
        start = time.perf_counter()
        roots = stacked(rows) if "STACKED" in os.environ else numpy.array([numpy.roots(row) for row in rows])
        inside = (abs(roots) < 1 if os.environ["REGION"] == "disc" else roots.real < 0).sum()
        print("seconds", time.perf_counter() - start)
    print("checksum", inside)


main()
