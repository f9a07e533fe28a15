package dev.cnflens.benchmark;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.cnflens.formula.Formula;
import dev.cnflens.formula.Question;
import dev.cnflens.ide.Snapshot;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;

/**
 * A row of {@code counts.tsv}. An answer written as {@code -} is not known.
 *
 * @param log10 of an answer above 0; some files have only this
 */
record Instance(
    String name,
    Path path,
    String type,
    String tier,
    Optional<String> answer,
    Optional<Double> log10) {

  static List<Instance> readAll(Path folder) throws IOException {
    Path table = folder.resolve("counts.tsv");
    List<String> lines =
        Files.readAllLines(table).stream().filter(line -> !line.isBlank()).toList();
    List<String> columns = lines.isEmpty() ? List.of() : List.of(lines.get(0).split("\t", -1));
    if (!columns.containsAll(List.of("file", "answer"))) {
      throw new IOException(table + " must begin with column names, among them file and answer");
    }
    List<Instance> instances = new ArrayList<>();
    for (String line : lines.subList(1, lines.size())) {
      List<String> cells = List.of(line.split("\t", -1));
      if (cells.size() != columns.size()) {
        throw new IOException(
            table + " has " + columns.size() + " columns, unlike its row " + line);
      }
      String name = cells.get(columns.indexOf("file"));
      Optional<String> answer = known(cells, columns.indexOf("answer"));
      instances.add(
          new Instance(
              name,
              folder.resolve(name).toAbsolutePath(),
              columns.contains("type") ? cells.get(columns.indexOf("type")) : "mc",
              columns.contains("tier") ? cells.get(columns.indexOf("tier")) : "medium",
              answer,
              known(cells, columns.indexOf("log10"))
                  .map(Double::valueOf)
                  .or(() -> answer.map(Claim::log10))
                  .filter(Double::isFinite)));
    }
    return instances;
  }

  private static Optional<String> known(List<String> cells, int column) {
    return column < 0
        ? Optional.empty()
        : Optional.of(cells.get(column)).filter(cell -> !cell.equals("-"));
  }

  boolean matches(Pattern pattern) {
    return pattern.matcher(name).find();
  }

  boolean isWeighted() {
    return type.contains("w");
  }

  boolean isPlain() {
    return type.equals("mc");
  }

  boolean isMedium() {
    return tier.equals("medium");
  }

  boolean isQuick() {
    return tier.equals("easy") || isMedium();
  }

  String text() throws IOException {
    try (InputStream in = Files.newInputStream(path)) {
      return new String((isGzipped() ? new GZIPInputStream(in) : in).readAllBytes(), ISO_8859_1);
    }
  }

  boolean isGzipped() {
    return name.endsWith(".gz");
  }

  /** What the row's type asks, which is #SAT for {@code mc} whatever the file says. */
  Question question() throws IOException {
    return isPlain()
        ? Question.PLAIN
        : Snapshot.ofFile(text(), name).reading().question().orElse(Question.PLAIN);
  }

  Formula formula() throws IOException {
    return Snapshot.ofFile(text(), name).formula();
  }
}
