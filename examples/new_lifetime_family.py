"""A new family for life data: the log-logistic, whose failure rate rises and then falls.

It also ships, as "loglogistic", so the two can be compared. One survival function is stated. Its
likelihood, score, Hessian and mean are derived and checked::

    relsym build examples/new_lifetime_family.py -o built --name log_logistic
    pip install ./built
    relsym fit examples/life_system_1.csv --family log_logistic

In Python the package is the family::

    import log_logistic
    from relsym import lifedata

    fit = lifedata.mle([1.4, 2.5, 3.7, 0.9], [5, 4], family=log_logistic)
"""

from relsym.derivations.lifedata import new_family, scale, shape, t

log_logistic = new_family("log-logistic", 1 / (1 + (t / scale) ** shape))
