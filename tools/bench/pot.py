"""Times POT's network simplex on the problem in a file that peers.ts wrote: once for each line of input, and once
before. Each run prints milliseconds and the total."""
import sys
import time

import numpy as np
import ot

numbers = np.fromfile(sys.argv[1])
rows, columns = int(numbers[0]), int(numbers[1])
supply, demand, costs = np.split(numbers[2:], [rows, rows + columns])
costs = costs.reshape(rows, columns)

while True:
    start = time.perf_counter()
    plan = ot.emd(supply, demand, costs, numItermax=10**9)
    taken = time.perf_counter() - start
    print(taken * 1000, float((plan * costs).sum()), flush=True)
    if not sys.stdin.readline():
        break
