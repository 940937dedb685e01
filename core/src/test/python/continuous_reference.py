#!/usr/bin/env python3
"""Draws arguments and writes their tails and densities, computed with mpmath, as a table.

usage: continuous_reference.py [ROWS [SEED]] > table.tsv        (ROWS for each distribution and size)

The defaults give core/src/test/resources/dev/tailwise/distribution/continuous.tsv. The methods are not the library's:
the textbook series and continued fraction (DLMF 8.7.1, 8.9.2, 8.17.22) at 200 bits or more, and quadrature near the
mean of large shapes.
"""
import math
import random
import sys

import mpmath as mp


def fraction(numerator, first, denominator):
    """1 / (first + numerator(1) / (denominator(1) + ...)) by Lentz's method."""
    value, c, d, quiet = first, first, 0, 0
    for k in range(1, 10**6):
        top, bottom = numerator(k), denominator(k)
        d, c = 1 / (bottom + top * d), bottom + top / c
        value *= c * d
        quiet = quiet + 1 if abs(c * d - 1) < mp.ldexp(1, 20 - mp.mp.prec) else 0
        if quiet == 2:
            return 1 / value
    raise ArithmeticError("no convergence")


def quadrature(log_density, start, step):
    """The integral of exp(log_density) from start outwards, over its value at start."""
    prec, top = mp.mp.prec, log_density(start)

    def integrand(u):
        with mp.workprec(prec):
            return mp.exp(log_density(start + step * u) - top)

    with mp.workprec(85):
        return abs(step) * mp.quad(integrand, [0, 2, 6, 16, 40, 100], method="gauss-legendre")


def gamma(a, x):
    """Whether the tail is the upper one, its logarithm, and the log density of log X."""
    constant = mp.loggamma(a)
    lead, upper = a * mp.log(x) - x - constant, x > a + 1
    if a > 3000 and abs(x - a) < a / 10:
        ratio = quadrature(lambda s: a * s - mp.exp(s), mp.log(x), (1 if upper else -1) / (abs(x - a) + mp.sqrt(a)))
    elif upper:
        ratio = fraction(lambda k: k * (a - k), x - a + 1, lambda k: x - a + 2 * k + 1)
    else:
        ratio, term, k = 0, 1 / a, 0
        while term > ratio * mp.eps:
            k += 1
            ratio, term = ratio + term, term * x / (a + k)
    return upper, lead + mp.log(ratio), lead


def beta(a, b, odds):
    """The same for a beta variable, with the log density of its log odds."""
    upper = odds > (a + 1) / (b + 1)
    if upper:
        a, b, odds = b, a, 1 / odds
    n, x = a + b, odds / (1 + odds)
    lead = -a * mp.log1p(1 / odds) - b * mp.log1p(odds) - mp.loggamma(a) - mp.loggamma(b) + mp.loggamma(n)
    sd = mp.sqrt(a * b / n)
    if sd > 50 and abs(a - n * x) < 10 * sd:
        ratio = quadrature(lambda s: a * s - n * mp.log1p(mp.exp(s)), mp.log(odds), -1 / (abs(a - n * x) + sd))
    else:
        def numerator(k):
            m = k // 2
            return x * (-(a + m) * (n + m) if k % 2 else m * (b - m)) / ((a + k - 1) * (a + k))
        ratio = fraction(numerator, mp.mpf(1), lambda k: 1) / a
    return upper, lead + mp.log(ratio), lead


def log_complement(log):
    return mp.log(-mp.expm1(log)) if log > -1 else mp.log1p(-mp.exp(max(log, -2000)))


def answers(dist, a, b, x):
    """log cdf, log sf and the log density."""
    mp.mp.prec = 200 + 2 * int(max(abs(math.log2(v)) for v in (abs(a) or 1, b or 1)))
    a, b, x = mp.mpf(a), mp.mpf(b), mp.mpf(x)
    if dist in ("normal", "t"):
        distance = x - a if dist == "normal" else x
        upper, log, lead = gamma(mp.mpf(0.5), (distance / b)**2 / 2) if dist == "normal" else beta(mp.mpf(0.5), a / 2, x * x / a)
        upper, log, density = distance > 0, (log if upper else log_complement(log)) - mp.log(2), lead - mp.log(abs(distance))
    else:
        upper, log, lead = {"chisq": lambda: gamma(a / 2, x / 2), "gamma": lambda: gamma(a, x / b),
                            "f": lambda: beta(a / 2, b / 2, x * a / b), "beta": lambda: beta(a, b, x / (1 - x)),
                            "t2": lambda: beta(a / 2, (b - a) / 2, x / (b - 1))}[dist]()
        density = lead - mp.log(x) - (mp.log1p(-x) if dist == "beta" else 0)
    return (log_complement(log), log, density) if upper else (log, log_complement(log), density)


def log_uniform(low, high):
    return math.exp(random.uniform(math.log(low), math.log(high)))


MOSTLY_OUTWARDS = (-1, 1, 1, 1, 1, 1)
SIZES = {
    "whole": lambda: float(random.choice([random.randint(1, 12), random.randint(1, 200)])),
    "real": lambda: log_uniform(0.1, 1000),
    "large": lambda: random.choice([round, float])(log_uniform(200, 2e9)) * 1.0,
    "mixed": lambda: SIZES[random.choice(["whole", "real", "large"])](),
    "border": lambda: random.choice([1, 2, 20, 30, 60, 200, 400, 800]) * random.choice([1.0, 1 - 1e-9, 1 + 1e-9]),
    "extreme": lambda: random.choice([log_uniform(1e-100, 1e300), log_uniform(1e-6, 1), log_uniform(1e9, 1e24), SIZES["mixed"]()]),
}


def offset(a, b, signs=(-1, 1)):
    """A distance of log odds (log x if b is infinite) from the mode, at a drawn depth in either tail."""
    depth = random.choice([random.uniform(0, 3)**2 / 2, log_uniform(1e-4, 70), random.uniform(0, 745), log_uniform(700, 1e6)])
    sign = random.choice(signs)
    small, large, side = (a, b, sign) if a <= b else (b, a, -sign)
    share = small / (small + large)

    def deviance(s):
        if abs(s) < 1e-4:
            return small * (1 - share) * s * s / 2
        growth = math.expm1(min(s, 700))
        return (small * growth if share < 1e-200 else (small + large) * (math.log1p(share * growth) + max(0, s - 700))) - small * s

    low, high = 1e-160, 1500.0
    for _ in range(50):
        middle = math.sqrt(low * high)
        low, high = (middle, high) if deviance(side * middle) < depth else (low, middle)
    return mp.mpf(sign * low)


def draw(dist, size):
    a, b = SIZES[size](), SIZES[size]()
    mp.mp.prec = 100
    if dist == "normal":
        a, b = (0.0, 1.0) if size in ("whole", "real") else (random.gauss(0, 1) * b, b)
        return a, b, a + b * random.choice([-1, 1]) * float(mp.exp(offset(0.5, math.inf, MOSTLY_OUTWARDS) / 2))
    if dist == "t":
        return a, 0.0, random.choice([-1, 1]) * float(mp.exp(offset(0.5, a / 2, MOSTLY_OUTWARDS) / 2))
    if dist == "chisq":
        return a, 0.0, float(a * mp.exp(offset(a / 2, math.inf)))
    if dist == "gamma":
        return a, b, float(mp.exp(offset(a, math.inf)) * a * b)
    if dist == "f":
        return a, b, float(mp.exp(offset(a / 2, b / 2)))
    if dist == "t2":
        a, b = float(random.randint(1, 30)), max(b, 0.1)
        return a, a + b, float(mp.exp(offset(a / 2, b / 2)) * a * (a + b - 1) / b)
    return a, b, float(1 / (1 + mp.exp(-offset(a, b)) * b / a))


def main(rows=40, seed=1):
    random.seed(seed)
    print("dist\tsize\ta\tb\tx\tlog_cdf\tlog_sf\tlog_density\tsmaller_tail\tdensity")
    for dist in ("normal", "chisq", "gamma", "t", "f", "t2", "beta"):
        for size in SIZES:
            written = 0
            while written < rows:
                a, b, x = draw(dist, size)
                if x == 0 or math.isinf(x) or (dist, x) in (("beta", 1), ("normal", a)):
                    continue
                logs = answers(dist, a, b, x)
                values = [*logs, *(mp.exp(max(v, -2000)) for v in (min(logs[:2]), logs[2]))]
                print(dist, size, *(repr(float(v)).replace("inf", "Infinity") for v in (a, b, x, *values)), sep="\t")
                written += 1


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
