"""Times POT's network simplex on the problem in a file that peers.ts wrote. Prints milliseconds and the total."""
import statistics
import sys
import time

import numpy as np
import ot

numbers = np.fromfile(sys.argv[1])
repeats = int(sys.argv[2])
rows, columns = int(numbers[0]), int(numbers[1])
supply, demand, costs = np.split(numbers[2:], [rows, rows + columns])
costs = costs.reshape(rows, columns)

times = []
for _ in range(repeats):
    start = time.perf_counter()
    plan = ot.emd(supply, demand, costs, numItermax=10**9)
    times.append((time.perf_counter() - start) * 1000)
print(statistics.median(times), float((plan * costs).sum()))
