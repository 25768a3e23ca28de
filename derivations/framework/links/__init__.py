"""The links from a premise to the user's number, besides the checks themselves.

`premises`: each matters to a result. `results`: each is what its checks test. `kernels`: each
computes a result. `functions`: each public function returns its result.
"""
