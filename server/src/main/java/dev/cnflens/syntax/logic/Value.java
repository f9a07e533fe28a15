package dev.cnflens.syntax.logic;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.LongStream;

/** What a constant or a loop's name stands for. Its string is how a logic file writes it. */
sealed interface Value {
  /** What kind of value it is, with its article. */
  String kind();

  record Whole(long number) implements Value {
    @Override
    public String kind() {
      return "a number";
    }

    @Override
    public String toString() {
      return Long.toString(number);
    }
  }

  /** Symbols are ordered by their rank, which is that of their first appearance in a set. */
  record Symbol(String name, int rank) implements Value {
    @Override
    public String kind() {
      return "a symbol";
    }

    @Override
    public String toString() {
      return name;
    }
  }

  /** Its parts are numbers and symbols. */
  record Tuple(List<Value> parts) implements Value {
    @Override
    public String kind() {
      return "a tuple";
    }

    @Override
    public String toString() {
      return parts.stream().map(Value::toString).collect(Collectors.joining(", ", "(", ")"));
    }
  }

  /** A range or a set in braces. */
  sealed interface Elements extends Value {
    long size();

    Value get(long index);

    @Override
    default String kind() {
      return "a set";
    }
  }

  record Interval(long first, long size) implements Elements {
    @Override
    public Value get(long index) {
      return new Whole(first + index);
    }

    @Override
    public String toString() {
      return first + ".." + (first + size - 1);
    }
  }

  /** Each element stands once, in the order of the text. */
  record Listed(List<Value> elements) implements Elements {
    @Override
    public long size() {
      return elements.size();
    }

    @Override
    public Value get(long index) {
      return elements.get((int) index);
    }

    @Override
    public String toString() {
      return LongStream.range(0, size())
          .mapToObj(index -> get(index).toString())
          .collect(Collectors.joining(", ", "{", "}"));
    }
  }
}
