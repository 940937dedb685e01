"""Writes exact.csv, the tails that the tests of dev.tailwise.classic compare with.

usage: python3 classic_reference.py [ROWS_PER_DISTRIBUTION [SEED]] > exact.csv

Degrees of freedom are log-uniform up to 1e6, and points lie within about 7 standard deviations of
the centre. The gamma and beta integrals come from mpmath's hypergeometric series at 50 digits.
"""
import math
import random
import sys

from mpmath import mp, mpf

mp.dps = 50
LONG = {"maxterms": 10**7, "maxprec": 10**5}


def gamma_cdf(a, x):
    a, x = mpf(a), mpf(x)
    return mp.exp(a * mp.log(x) - x - mp.loggamma(a + 1)) * mp.hypsum(1, 1, ("R", "R"), [mpf(1), a + 1], x, **LONG)


def beta_cdf(a, b, x):
    a, b, x = mpf(a), mpf(b), mpf(x)
    if x > 0.5:
        return 1 - beta_cdf(b, a, 1 - x)
    lead = mp.exp(a * mp.log(x) + b * mp.log1p(-x) + mp.loggamma(a + b) - mp.loggamma(a + 1) - mp.loggamma(b))
    return lead * mp.hypsum(2, 1, ("R", "R", "R"), [a + b, mpf(1), a + 1], x, **LONG)


def f_cdf(m, n, f):
    return beta_cdf(m / 2, n / 2, m * mpf(f) / (m * mpf(f) + n))


def hypergeometric_cdf(population, successes, draws, x):
    failures = population - successes
    mass = mp.binomial(successes, x) * mp.binomial(failures, draws - x) / mp.binomial(population, draws)
    total = 0
    while mass > total * 1e-40:
        total += mass
        mass *= mpf(x * (failures - draws + x)) / ((successes - x + 1) * (draws - x + 1))
        x -= 1
    return total


def whole():
    return random.choice([10**6, 10**6 - 1]) if random.random() < 0.1 else int(10 ** random.uniform(0, 6))


def short(x):
    return float(f"{x:.7g}")


def ratio(z, m, n=math.inf):
    """About z standard deviations from the centre of F(m, n), on the scale of logarithms."""
    return math.exp(z * math.sqrt(2 / m + 2 / n) / (2 if z > 0 and min(m, n) < 10 else 1))


def count(z, mean, variance):
    return max(0, round(mean + z * math.sqrt(variance)))


def rows(z):
    m, n, p = whole(), whole(), short(random.uniform(0.001, 0.999))
    yield "normal", 0, 1, 0, z, mp.ncdf(z)
    x = short(m * ratio(z, m))
    yield "chisq", m, 0, 0, x, gamma_cdf(m / 2, x / 2)
    yield "gamma", m / 2, 3, 0, short(1.5 * x), gamma_cdf(m / 2, mpf(short(1.5 * x)) / 3)
    yield "t", m, 0, 0, z, (1 + mp.sign(z) * f_cdf(1, m, mpf(z) ** 2)) / 2
    f = short(ratio(z, m, n))
    yield "f", m, n, 0, f, f_cdf(m, n, f)
    x = short(f * m * (m + n - 1) / n)
    yield "t2", m, m + n, 0, x, f_cdf(m, n, mpf(x) * n / (m * (m + n - 1)))
    x = m * f / (m * f + n)
    yield "beta", m / 2, n / 2, 0, x, beta_cdf(m / 2, n / 2, x)
    k = min(m - 1, count(z, m * p, m * p * (1 - p)))
    yield "binomial", m, p, 0, k, 1 - beta_cdf(k + 1, m - k, p)
    k = count(z, m * p, m * p)
    yield "poisson", short(m * p), 0, 0, k, 1 - gamma_cdf(k + 1, short(m * p))
    q = short(m / (m + n))
    k = count(z, m / 2 * (1 - q) / q, m / 2 * (1 - q) / q**2)
    yield "negbinomial", m / 2, q, 0, k, beta_cdf(m / 2, k + 1, q)
    draws = max(1, int((m + n) * p))
    mean = draws * m / (m + n)
    k = min(m, draws, max(draws - n, count(z, mean, mean * n / (m + n) * (1 - p))))
    yield "hypergeometric", m + n, m, draws, k, hypergeometric_cdf(m + n, m, draws, k)


def main(size=60, seed=1):
    random.seed(seed)
    print("# Made by core/src/test/python/classic_reference.py with mpmath.\ndist,a,b,c,x,cdf,sf")
    drawn = [row for i in range(size) for row in rows(short(random.uniform(-7, 7) if i % 2 else random.gauss(0, 1)))]
    corners = [(m, n, f) for m in (99_999, 100_000) for n in (1, 2, 99_999, 100_000) for f in (0.99, 1.004)]
    drawn += [("f", a, b, 0, f, f_cdf(a, b, f)) for m, n, f in corners for a, b in sorted({(m, n), (n, m)})]
    for *row, cdf in sorted(set(drawn)):
        print(*row, *(mp.nstr(mp.chop(tail, 1e-35), 18) for tail in (cdf, 1 - cdf)), sep=",")


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
