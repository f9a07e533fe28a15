package dev.cnflens.ide.findings;

import dev.cnflens.syntax.Edit;
import dev.cnflens.syntax.Span;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A rule that has one finding for each item of a list in text order. */
abstract class ListRule<T> implements Rule {
  private static final int MOST_FIXED = 5;

  private final Code code;
  private final List<T> items;

  ListRule(Code code, List<T> items) {
    this.code = code;
    this.items = items;
  }

  abstract Span span(T item);

  abstract String message(T item);

  abstract List<Fix> fixesFor(T item);

  final Finding finding(T item) {
    return new Finding(code, span(item), message(item));
  }

  @Override
  public final Code code() {
    return code;
  }

  @Override
  public final int count() {
    return items.size();
  }

  @Override
  public final List<Finding> first(int limit) {
    return items.stream().limit(limit).map(this::finding).toList();
  }

  @Override
  public final List<Fix> fixes(Span range) {
    Map<List<Edit>, Fix> distinct = new LinkedHashMap<>();
    items.stream()
        .filter(item -> span(item).touches(range))
        .limit(MOST_FIXED)
        .flatMap(item -> fixesFor(item).stream())
        .forEach(fix -> distinct.putIfAbsent(fix.edits(), fix));
    return List.copyOf(distinct.values());
  }
}
