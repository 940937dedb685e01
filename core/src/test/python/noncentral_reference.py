#!/usr/bin/env python3
"""Writes reference values for the noncentral distributions with tiny and huge degrees of freedom.

usage: noncentral_reference.py [ROWS [SEED [NAME...]]] > table.tsv        (ROWS drawn for each distribution)

The defaults give core/src/test/resources/dev/tailwise/distribution/noncentral.tsv, in the columns of more_reference.py.
Needs mpmath. A Poisson mixture is summed term by term from j = 0, or where that is too long, found by inverting its
moment generating function. The noncentral t is an integral over log S, on panels that shrink towards every feature.
"""
import math
import random
import sys

import mpmath as mp
from mpmath.calculus.quadrature import GaussLegendre

from continuous_reference import beta, gamma, log_uniform, offset

GAUSS = GaussLegendre(mp.mp).calc_nodes(4, 200)
MOST_TERMS = 3000

# The term at j = 0 is a second peak; a shape plus j is no double; S is almost surely almost zero.
CHOSEN = {
    "ncchisq": [(1e-100, 100.0, 1e-90), (1e-100, 1e-100, 1.0), (1e30, 1e15, 1e30), (1e40, 1e20, 1e40), (1e300, 1e24, 1e300)],
    "ncf": [(1e-30, 1e-60, 100.0, 1.0), (1e-30, 1e-60, 140.0, 1.0), (1e-100, 1e-100, 113.0, 1e15), (1e-100, 1e-100, 460.0, 1e3),
            (1e-8, 1e-8, 100.0, 1e6), (1e40, 1e40, 1e20, 1.0), (1e60, 1e50, 1e24, 1.0), (1e300, 1e300, 1e24, 1.0)],
    "nct": [(1e-100, 21.0, 1.0), (1e-30, 12.0, 1e20), (1e-100, 1e12, 1e300), (1e24, 1e12, 1e12 + 3), (1e300, 1e12, 1e12 - 30)],
}


# Each distribution returns (lower tail, upper tail, density), or None where no method here reaches.

def both_tails(upper, log, _):
    tail, rest = mp.exp(log), -mp.expm1(log)
    return (rest, tail) if upper else (tail, rest)


def every_term(mean, peak, a, central, ratio):
    """Component j has shape a + j. The steps between successive tails are in the given ratio."""
    last = int(max(mean, peak) + 14 * mp.sqrt(max(mean, peak)) + 60)
    if last > MOST_TERMS:
        return None
    first = central(a)
    weights, steps = [mp.exp(-mean)], [mp.exp(first[2]) / a]
    for j in range(last):
        weights.append(weights[-1] * mean / (j + 1))
        steps.append(steps[-1] * ratio(a + j))
    p, q, cdf, sf = both_tails(*central(a + last + 1))[0], both_tails(*first)[1], 0, 0
    for weight, step in zip(weights, steps):
        sf, q = sf + weight * q, q + step
    for weight, step in zip(weights[::-1], steps[::-1]):
        p += step
        cdf += weight * p
    return cdf, sf, sum(w * s * (a + j) for j, (w, s) in enumerate(zip(weights, steps)))


def inversion(a, mean, b, level):
    """For a noncentral gamma X against level × Y, where b Y is gamma with shape b, or Y is 1 if b is None.

    The trapezoidal rule along a vertical line near the saddle point, at least 3 widths from the pole at zero."""
    def shrink(s): return 1 / (1 + s * level / b) if b else 1
    def cumulant(s): return -a * mp.log(1 - s) + mean * s / (1 - s) + (b * mp.log(shrink(s)) if b else -s * level)
    def bend(s): return a / (1 - s)**2 + 2 * mean / (1 - s)**3 + ((level * shrink(s))**2 / b if b else 0)
    s = mp.mpf(0)
    for _ in range(20):
        s -= (a / (1 - s) + mean / (1 - s)**2 - level * shrink(s)) / bend(s)
    width, side = 1 / mp.sqrt(bend(s)), 1 if s > 0 else -1
    s, step = side * max(abs(s), 3 * width), width / 4
    values = [(z, mp.exp(cumulant(z)) * step / mp.pi) for z in (mp.mpc(s, (i + 0.5) * step) for i in range(52))]
    tail = side * sum((v / z).real for z, v in values)
    return (*((1 - tail, tail) if side > 0 else (tail, 1 - tail)), level * sum((v * shrink(z)).real for z, v in values))


def mixture(a, mean, b, level, x):
    if min(a + mean, b or mp.inf) > 1e7 and abs(level / (a + mean) - 1) < 0.1:
        found = inversion(a, mean, b, level)
    elif b:
        y = level / (level + b)
        found = every_term(mean, mean * y + min(mp.sqrt(mean * y * b), mean * y * b / a), a,
                           lambda s: beta(s, b, level / b), lambda s: y * (s + b) / (s + 1))
    else:
        found = every_term(mean, min(mp.sqrt(mean * level), mean * level / a), a,
                           lambda s: gamma(s, level), lambda s: level / (s + 1))
    return found and (found[0], found[1], found[2] / x)


def ncchisq(df, nc, x): return mixture(df / 2, nc / 2, None, x / 2, x)
def ncf(df1, df2, nc, x): return mixture(df1 / 2, nc / 2, df2 / 2, x * df1 / 2, x)


def normal(z):
    """Both tails and the density."""
    with mp.workprec(120 + 2 * max(0, mp.mag(z) if z else 0)):
        density = mp.npdf(z) if abs(z) < 1e30 else mp.mpf(0)
        small = mp.ncdf(-abs(z)) if abs(z) < 1e6 else density / abs(z) * (1 - z**-2 + 3 * z**-4)
    return (1 - small, small, density) if z > 0 else (small, 1 - small, density)


def nct(df, nc, t):
    a, square = df / 2, df + t * t
    constant = mp.log(2) + a * mp.log(a) - mp.loggamma(a)
    root = mp.sqrt((t * nc)**2 + 4 * square * (df + 1))
    peak = (t * nc + root) / (2 * square) if t * nc > 0 else 2 * (df + 1) / (root - t * nc)

    def integrands(u):
        s = mp.exp(u)
        weight, (lower, upper, density) = mp.exp(constant + a * (2 * u - s * s)), normal(t * s - nc)
        return weight * lower, weight * upper, weight * s * density

    # Left of the start, t S is nothing beside δ and the normal tails are constant.
    start = min(0, mp.log(peak), -mp.log(abs(t) * (1 + abs(nc)))) - 70
    cliff = mp.log1p(1 / df) / 2
    end = max(cliff, mp.log(peak)) + 4
    features = [(cliff, 1 / mp.sqrt(1 + 2 * df)), (mp.log(peak), 1 / mp.sqrt(square * peak * peak + df + 1)),
                (mp.log((1 + abs(nc)) / abs(t)), 1 / (1 + abs(nc)))]
    cuts = [start]
    while cuts[-1] < end:
        cuts.append(cuts[-1] + min(max(width, abs(cuts[-1] - centre) / 3) for centre, width in features))
    heights = [integrands(u) for u in cuts]
    floors = [max(column) * mp.mpf(10)**-45 for column in zip(*heights)]
    below = both_tails(*gamma(a, a * mp.exp(2 * start)))[0]
    sums = [below * v for v in normal(-nc)[:2]] + [0]
    for i, (left, right) in enumerate(zip(cuts, cuts[1:])):
        if any(max(values) > floor for *values, floor in zip(heights[i], heights[i + 1], floors)):
            for node, w in GAUSS:
                values = integrands((left + right + node * (right - left)) / 2)
                sums = [s + w * (right - left) / 2 * v for s, v in zip(sums, values)]
    return sums


def tiny(): return random.choice((1e-100, log_uniform(1e-100, 1e-3), log_uniform(1e-20, 0.1)))
def huge(): return random.choice((log_uniform(1e9, 1e34), log_uniform(1e15, 1e50), log_uniform(1e9, 1e300)))
def extreme(): return random.choice((tiny, tiny, huge))()
def anything(): return random.choice((tiny, tiny, huge, lambda: log_uniform(0.1, 1000)))()
def score(): return random.uniform(-1, 1) * random.choice((2, 8, 38, 70))
def anywhere(): return random.choice((log_uniform(1e-300, 1e300), log_uniform(1e-3, 1e3)))


def draw(name):
    """The parameters of a distribution, then a point."""
    if name == "nct":
        df, nc = extreme(), random.choice((-1, 1)) * random.choice((log_uniform(1e-3, 1e12), random.uniform(0, 40)))
        if df > 1:
            return df, nc, nc + score() * math.hypot(1, nc / math.sqrt(2 * df))
        return df, nc, random.choice((-1, 1, nc / abs(nc), nc / abs(nc))) * anywhere()
    dfs = [extreme()] if name == "ncchisq" else random.sample([extreme(), anything()], 2)
    if random.random() < 0.25:
        dfs, nc = [anything(), huge()][:len(dfs)] if random.random() < 0.3 else [huge() for _ in dfs], log_uniform(1e8, 1e24)
    else:
        nc = random.choice((log_uniform(1e-120, 1), log_uniform(0.1, 3000), random.uniform(60, 500)))
    top, bottom = (dfs[0] + nc) / 2, dfs[1] / 2 if name == "ncf" else math.inf
    centre = (mp.mpf(dfs[0]) + nc) / (dfs[0] if name == "ncf" else 1)
    near = min(top, bottom) > 1 or random.random() < 0.3
    return *dfs, nc, float(centre * mp.exp(offset(top, bottom))) if near else anywhere()


def write(name, case):
    *parameters, x = case
    if not 0 < abs(x) < math.inf:
        return False
    mp.mp.prec = 250 + 2 * int(max(abs(math.log2(df)) for df in parameters[:-1]))
    found = {"ncchisq": ncchisq, "ncf": ncf, "nct": nct}[name](*map(mp.mpf, case))
    if not found or min(found) <= 0 or mp.log(min(found)) < -1e300:
        return False
    cdf, sf, density = found
    assert abs(cdf + sf - 1) < 1e-19, case
    logs = (mp.log(cdf), mp.log1p(-cdf)) if cdf < sf else (mp.log1p(-sf), mp.log(sf))
    values = (repr(float(v)).replace("inf", "Infinity") for v in (*found, *logs, mp.log(density)))
    print(name, ",".join(map(repr, parameters)), repr(x), *values, sep="\t", flush=True)
    return True


def main(rows=60, seed=1, *names):
    print("name\tparameters\tx\tcdf\tsf\tdensity\tlog_cdf\tlog_sf\tlog_density")
    for name in names or CHOSEN:
        random.seed(f"{seed} {name}")
        assert all([write(name, case) for case in CHOSEN[name]])
        written = 0
        while written < int(rows):
            mp.mp.prec = 200
            written += write(name, draw(name))


if __name__ == "__main__":
    main(*sys.argv[1:])
