"""Tables in CSV and Excel: life data, parts lists and test results."""
