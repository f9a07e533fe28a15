package dev.cnflens.syntax.read;

import dev.cnflens.syntax.Numerals;
import dev.cnflens.syntax.ParseProblem.Kind;
import dev.cnflens.syntax.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Recognises the formats that resemble DIMACS CNF, whose clauses would give a wrong count. */
final class Dialects {
  static final String MAXSAT = "weighted MaxSAT (WCNF)";
  private static final String ICNF = "incremental CNF (iCNF)";
  private static final String DNNF = "a compiled circuit (d-DNNF)";
  private static final String OUTPUT = "a solver's output";

  private Dialects() {}

  static FatalProblem refusal(String dialect, Span span) {
    return new FatalProblem(
        Kind.UNSUPPORTED,
        span,
        "This is "
            + dialect
            + ", which is not supported. Only DIMACS CNF and patterns are counted.");
  }

  /**
   * Refuses a text without a DIMACS header if it is a truth table or a circuit. Their lines could
   * pass for titles, rows and clauses, so this comes before any reading.
   */
  static void refuseOpening(String text) {
    List<String> lines = LineShapes.firstLines(text);
    for (String line : lines) {
      String dialect = ofOpening(line, lines);
      if (dialect != null) {
        int start = text.indexOf(line);
        throw refusal(dialect, new Span(start, start + line.length()));
      }
      if (LineShapes.isData(line)) {
        return;
      }
    }
  }

  private static @Nullable String ofOpening(String line, List<String> lines) {
    Words words = Words.from(line, 0);
    return switch (words.next()) {
      case ".i", ".o", ".mv" -> Numerals.isDigits(words.next()) ? "an Espresso PLA" : null;
      case ".inputs" -> "a BLIF circuit";
      case "nnf" -> line.matches("nnf(\\h+\\d+){3}") ? DNNF : null;
      case "sdd" -> line.matches("sdd\\h+\\d+") ? "a sentential decision diagram (SDD)" : null;
      // A line "a 1 0" without such a node is QDIMACS or iCNF.
      case "o", "a", "t", "f" ->
          line.matches("\\w \\d+ 0") && lines.stream().anyMatch(l -> l.matches("[otf] \\d+ 0"))
              ? DNNF
              : null;
      default -> null;
    };
  }

  /** Refuses the text if the line at the cursor belongs to another dialect. */
  static void refuseLine(Cursor cursor, boolean hasHeader) {
    Span line = cursor.restOfLine();
    String dialect = ofLine(cursor.text, new Words(cursor.text, line), hasHeader);
    if (dialect != null) {
      throw refusal(dialect, line);
    }
  }

  /** Refuses the text if the line at the cursor is a clause or a prefix of another dialect. */
  static void refuseClause(Cursor cursor) {
    Span line = cursor.restOfLine();
    Words words = new Words(cursor.text, line);
    String dialect = ofClause(words.next(), words, true);
    if (dialect != null) {
      throw refusal(dialect, line);
    }
  }

  /** Refuses PySAT's {@code w 2*1 3*-2 <= 4}, which would pass for the weight of a literal. */
  static void refuseWeightedSum(Cursor cursor) {
    if (cursor.current() == 'w') {
      Words words = Words.from(cursor.text, cursor.position);
      if (words.next().equals("w") && words.next().contains("*")) {
        throw refusal("CNF+ with weighted sums (pseudo-Boolean)", cursor.restOfLine());
      }
    }
  }

  private static @Nullable String ofLine(String text, Words words, boolean hasHeader) {
    String first = words.next();
    return switch (first) {
      case "p" -> {
        String keyword = words.next();
        yield Competition2020.accepts(text, keyword, words) ? null : ofHeader(keyword);
      }
      case "s" -> isVerdict(words.next()) ? OUTPUT : null;
      case "v" -> Numerals.whole(words.next()).isPresent() ? OUTPUT : null;
      case "aag", "aig" -> Numerals.isDigits(words.next()) ? "an AIGER circuit" : null;
      case "*" -> words.next().startsWith("#variable") ? "pseudo-Boolean (OPB)" : null;
      case "(set-logic", "(set-info", "(declare-fun", "(declare-const" -> "SMT-LIB";
      default -> {
        if (!hasHeader && isVerdict(first) && !words.hasNext()) {
          yield OUTPUT;
        }
        yield ofClause(first, words, hasHeader);
      }
    };
  }

  private static @Nullable String ofClause(String first, Words rest, boolean hasHeader) {
    String dialect = ofPrefix(first, hasHeader);
    return dialect != null && rest.areLiteralsAndZero() ? dialect : null;
  }

  private static @Nullable String ofHeader(String kind) {
    return switch (kind) {
      case "wcnf", "mcnf" -> MAXSAT;
      case "dnf" -> "a formula in disjunctive normal form (DNF)";
      case "inccnf", "icnf" -> ICNF;
      case "xnf", "xor" -> "XOR-OR-AND normal form (XNF), or a list of XORs without \"x\"";
      case "qcnf" -> "a quantified formula (QDIMACS)";
      case "gcnf" -> "group-oriented CNF (GCNF)";
      case "pcnf", "wpcnf", "pwcnf" -> "probabilistic CNF, or projected CNF without a \"vp\" line";
      case "sat", "satx", "sate", "satex" -> "the DIMACS format for general formulas";
      case "edge", "col", "tw" -> "a graph";
      default -> null;
    };
  }

  /** The dialect that puts this word before a list of literals. */
  private static @Nullable String ofPrefix(String word, boolean hasHeader) {
    return switch (word) {
      case "a" -> hasHeader ? "a quantified formula (QDIMACS)" : "QDIMACS or " + ICNF;
      case "e" -> "a quantified formula (QDIMACS)";
      case "d" -> hasHeader ? "a quantified formula (DQDIMACS)" : "a DRAT proof";
      case "h" -> MAXSAT;
      default -> null;
    };
  }

  private static boolean isVerdict(String word) {
    return switch (word) {
      case "sat", "unsat", "satisfiable", "unsatisfiable", "unknown", "indet", "optimum" -> true;
      case "mc", "wmc", "pmc", "cnf" -> true;
      default -> false;
    };
  }
}
