"""Member types: each has an input model and its checks. `registry` lists them."""
