#!/usr/bin/env python3
"""Writes the noncentral t's interval for delta, and the interval for eta squared, with mpmath.

usage: effect_size_reference.py tests-module/src/test/resources/dev/tailwise/inference/internal
"""
import sys

from mpmath import betainc, exp, findroot, log, loggamma, mp, mpf, ncdf, npdf, quad, sqrt

mp.dps = 45


def over_scale(g, df, step, width):
    """E[g(S)], where df S^2 is chi-square and g has a step of this width."""
    a, sd = df / 2, 1 / sqrt(2 * df)
    constant = log(2) + a * log(a) - loggamma(a)
    low, high = max(0, 1 - 14 * sd), 1 + 14 * sd
    cuts = {1 + k * sd for k in (-5, 0, 5)} | {step + k * width for k in (-12, 0, 12)}
    return quad(lambda s: exp(constant + (df - 1) * log(s) - a * s * s) * g(s),
                [low, *sorted(c for c in cuts if low < c < high), high], method="gauss-legendre", maxdegree=4)


def t_cdf(t, df, delta):
    return over_scale(lambda s: ncdf(t * s - delta), df, delta / t, 1 / abs(t)) if t else ncdf(-delta)


def f_cdf(f, df1, df2, lam):
    x = f * df1 / (f * df1 + df2)
    if df2 == 2:
        return x ** (df1 / 2) * exp(-lam / (f * df1 + 2))
    if df1 in (1, 3):  # The numerator's distribution is then elementary.
        r, d = sqrt(f * df1), sqrt(lam) + mpf("1e-20")
        def inside(s):
            return ncdf(r * s - d) - ncdf(-r * s - d) - (df1 == 3) * (npdf(r * s - d) - npdf(r * s + d)) / d
        return over_scale(inside, df2, d / r, 1 / r)
    return sum(exp(-lam / 2 - loggamma(j + 1)) * (lam / 2) ** j * betainc(df1 / 2 + j, df2 / 2, 0, x, regularized=True)
               for j in range(int(lam / 2 + 10 * sqrt(lam) + 40)))


def solve(cdf, p, low, high):
    while high - low > 1e-3 * abs(high) or abs(cdf(low) - cdf(high)) > min(p, 1 - p):
        middle = (low + high) / 2
        low, high = (middle, high) if cdf(middle) > p else (low, middle)
    return low + (high - low) * findroot(lambda u: cdf(low + (high - low) * u) - p, (0, 1), tol=1e-20)


def delta(t, df, p):
    reach = 8 + 8 * abs(t) / sqrt(df)
    return solve(lambda d: t_cdf(t, df, d), p, t - reach, t + reach)


def eta_squared(f, df1, df2, p):
    if f_cdf(f, df1, df2, mpf(0)) <= p:
        return 0
    lam = solve(lambda lam: f_cdf(f, df1, df2, lam), p, mpf(0), 40 + f * df1 * (2 + 30 / df2))
    return lam / (lam + df1 + df2 + 1)


T = """0 5 0.95; 2 1 0.95; -2.5 12 0.9; 40 3 0.999999; 1.5 1e18 0.95; 1600 9999998 0.95; 1e6 2 0.99; 9e10 1e18 0.95;
       2e11 1e18 0.95; 2e11 1 0.999999; 1e15 1 0.95; -1e15 9999999 0.95; 1e15 1e18 0.95"""
F = """4.846 2 27 0.95; 1 2 27 0.95; 0.01 2 27 0.95; 9 4 7.5 0.9; 30 1 1 0.95; 1e6 3 9999996 0.95; 7 3 1e18 0.95;
       1e18 1 1e18 0.95; 9e22 1 1e18 0.95; 2e23 1 1e18 0.95; 1e12 3 10 0.999999; 50 1e18 2 0.95; 1e7 1e18 2 0.95"""

for name, end, cases in (("delta", delta, T), ("eta-squared", eta_squared, F)):
    with open(f"{sys.argv[1]}/{name}.csv", "w") as table:
        print("# Written by src/test/python/effect_size_reference.py: statistic, df, confidence, ends.", file=table)
        for *given, confidence in map(str.split, cases.split(";")):
            tail = (1 - mpf(confidence)) / 2
            ends = (mp.nstr(end(*(mpf(float(x)) for x in given), p), 17) for p in (1 - tail, tail))
            print(*given, confidence, *ends, sep=",", file=table, flush=True)
