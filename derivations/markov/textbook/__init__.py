"""The textbook's Markov models, each solved from its state graph."""
