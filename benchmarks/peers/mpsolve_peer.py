"""MPSolve's roots, to SIZE digits, of the polynomial whose coefficients are the lines of INPUT.

MPSolve is a command, so the time that it takes for x - 1 is subtracted from each run.
"""

import os
import subprocess
import time
from pathlib import Path

RUNS = 5
THREADS = len(os.sched_getaffinity(0))


def write(path: Path, coefficients: list[str]) -> Path:
    head = ["Monomial;", "Real;", "Integer;", f"Degree={len(coefficients) - 1};", ""]
    path.write_text("\n".join(head + coefficients) + "\n")
    return path


def solve(path: Path) -> tuple[float, str]:
    command = ["mpsolve", "-Ga", "-Ob", f"-o{os.environ['SIZE']}", f"-j{THREADS}", str(path)]
    start = time.perf_counter()
    output = subprocess.run(command, check=True, capture_output=True, text=True).stdout
    return time.perf_counter() - start, output


def checksum(roots: list[complex]) -> int:
    """The number of roots inside REGION, if that is set."""
    if "REGION" in os.environ:
        # A rounded root this near to the boundary is taken to be on it.
        return sum((abs(z) - 1 if os.environ["REGION"] == "disc" else z.real) < -1e-12 for z in roots)
    return sum(1 + int(997 * abs(root) + 0.31) for root in roots)


def main() -> None:
    source = Path(os.environ["INPUT"])
    problem = write(source.with_suffix(".pol"), source.read_text().split())
    trivial = write(source.with_name("trivial.pol"), ["-1", "1"])
    start_up = min(solve(trivial)[0] for _ in range(RUNS))
    budget = int(os.environ["BATCH_MS"]) * RUNS / 1000
    runs = [solve(problem)]
    while len(runs) < RUNS and sum(seconds for seconds, _ in runs) < budget:
        runs.append(solve(problem))
    roots = [complex(*map(float, line.split())) for line in runs[0][1].splitlines() if line.strip()]
    print("threads", THREADS)
    print("checksum", checksum(roots))
    for seconds, _ in runs:
        print(f"seconds {max(seconds - start_up, 1e-6):.9f}")


main()
