"""What a user of pandas, NumPy and SciPy would run, for FileRatios.

usage: peer.py chart FILE | peer.py kruskal|mannwhitney FILE VALUE GROUP
"""
import sys

import numpy as np
import pandas as pd
from scipy import stats

command, data = sys.argv[1], pd.read_csv(sys.argv[2])
if command == "chart":
    x = data.to_numpy()
    n, p = x.shape
    deviations = x - x.mean(axis=0)
    t2 = (np.linalg.solve(np.cov(x, rowvar=False), deviations.T).T * deviations).sum(axis=1)
    limit = (n - 1) ** 2 / n * stats.beta.isf(0.0027, p / 2, (n - p - 1) / 2)
    print(limit, np.flatnonzero(t2 > limit))
else:
    groups = [values for _, values in data.groupby(sys.argv[4])[sys.argv[3]]]
    print((stats.kruskal if command == "kruskal" else stats.mannwhitneyu)(*groups))
