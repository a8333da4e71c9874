"""The roots in [-1, 1] of the Chebyshev series whose coefficients are the lines of INPUT.

This is the method of Chebfun: halve the interval until each piece has a short series, and take the
eigenvalues of its colleague matrix. It works in doubles, and proves nothing.
"""

import functools
import os
import time

import numpy as np
from numpy.polynomial import chebyshev
from numpy.typing import NDArray

Vector = NDArray[np.float64]

RUNS = 5
SHORT = 50
TABLED = 513
# Off the middle, where a root is likely.
SPLIT = -0.004849834917525
EPS = np.finfo(float).eps


def points(count: int, a: float, b: float) -> Vector:
    return (a + b) / 2 + (b - a) / 2 * np.cos(np.pi * np.arange(count) / (count - 1))


def coefficients(values: Vector) -> Vector:
    n = len(values) - 1
    series = np.fft.rfft(np.concatenate([values, values[-2:0:-1]]), axis=0).real / n
    series[[0, n]] /= 2
    return series


@functools.cache
def restriction(a: float, b: float) -> Vector:
    return np.triu(coefficients(chebyshev.chebvander(points(TABLED, a, b), TABLED - 1)))


def restricted(series: Vector, a: float, b: float) -> Vector:
    count = len(series)
    if count <= TABLED:
        return restriction(a, b)[:count, :count] @ series
    return coefficients(chebyshev.chebval(points(count, a, b), series))


def roots(series: Vector, noise: float, slack: float = 100 * EPS) -> Vector:
    series = chebyshev.chebtrim(series, noise)
    if len(series) <= SHORT + 1:
        found = chebyshev.chebroots(series)
        return found.real[(abs(found.imag) < slack) & (abs(found.real) <= 1 + slack)]
    halves = [
        (a + b) / 2 + (b - a) / 2 * roots(restricted(series, a, b), noise, 2 * slack)
        for a, b in ((-1.0, SPLIT), (SPLIT, 1.0))
    ]
    return np.concatenate(halves)


def main() -> None:
    series = np.loadtxt(os.environ["INPUT"])
    noise = 5 * EPS * abs(series).sum()
    found = roots(series, noise)
    print("threads", len(os.sched_getaffinity(0)))
    print("checksum", sum(1 + int(997 * abs(root) + 0.31) for root in found))
    for _ in range(RUNS if int(os.environ["BATCH_MS"]) else 1):
        start = time.perf_counter()
        roots(series, noise)
        print("seconds", time.perf_counter() - start)


if __name__ == "__main__":
    main()
