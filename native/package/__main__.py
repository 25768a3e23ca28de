"""Written by relsym. Prints, as JSON, each function that has a default for every argument."""

import json
import sys

package = sys.modules[__package__]
functions = [getattr(package, name) for name in package.__all__]
complete = [each for each in functions if set(each.arguments) <= set(each.defaults)]
print(json.dumps({each.__name__: each() for each in complete}, indent=2))
