package dev.cnflens.ide.explain.steps;

/** An engine whose steps can be shown. */
public enum Method {
  TABLE,
  DEGREE,
  TREE
}
