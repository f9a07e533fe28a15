package dev.cnflens.syntax;

import dev.cnflens.formula.Formula;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The ways to write a formula, and all that differs between them apart from their readers. */
public enum Format {
  DIMACS("DIMACS", ".cnf", "literal", Polarity.FALSIFYING),

  PATTERNS("patterns", ".pat", "symbol", Polarity.LITERAL) {
    @Override
    public String header(int variables, long clauses) {
      return clauses + " " + variables;
    }

    @Override
    public String clause(int[] literals, int variables, Polarity polarity) {
      if (variables == 0) {
        return "()";
      }
      char[] row = new char[variables];
      Arrays.fill(row, '*');
      for (int literal : literals) {
        if (row[Math.abs(literal) - 1] == polarity.symbol(-literal)) {
          throw new IllegalArgumentException("No pattern stands for a tautology.");
        }
        row[Math.abs(literal) - 1] = polarity.symbol(literal);
      }
      return new String(row);
    }

    @Override
    public int literalEnd(String text, int start) {
      return start + 1;
    }

    @Override
    public int clauseSize(int literals, int variables) {
      return variables;
    }

    @Override
    public boolean fits(Formula formula) {
      return (long) formula.variables() * formula.clauseCount() <= MOST_SYMBOLS;
    }
  },

  /** Rules in place of clauses. Where a rule's clauses are shown, they are written as in DIMACS. */
  LOGIC("a logic file", ".logic", "literal", Polarity.FALSIFYING);

  /** A pattern file grows with clauses times variables, and must fit in memory. */
  private static final long MOST_SYMBOLS = 100_000_000;

  private final String title;
  private final String fileSuffix;
  private final String sizeUnit;
  private final Polarity defaultPolarity;

  Format(String title, String fileSuffix, String sizeUnit, Polarity defaultPolarity) {
    this.title = title;
    this.fileSuffix = fileSuffix;
    this.sizeUnit = sizeUnit;
    this.defaultPolarity = defaultPolarity;
  }

  /** The header line in standard form, without a line end. */
  public String header(int variables, long clauses) {
    return "p cnf " + variables + " " + clauses;
  }

  /** One clause in standard form, without a line end. No pattern row stands for a tautology. */
  public String clause(int[] literals, int variables, Polarity polarity) {
    StringBuilder text = new StringBuilder();
    for (int literal : literals) {
      text.append(literal).append(' ');
    }
    return text.append('0').toString();
  }

  /** The end of the literal that starts at an offset. */
  public int literalEnd(String text, int start) {
    return Numerals.end(text, start);
  }

  /** How many of {@link #sizeUnit} a clause of so many literals takes. */
  public int clauseSize(int literals, int variables) {
    return literals;
  }

  /** Whether the formula's text in this format is small enough to build in memory. */
  public boolean fits(Formula formula) {
    return true;
  }

  /**
   * Whether a clause is a row with one column for each variable. A row holds no tautology and no
   * repeated literal, and its width gives n, so that the header is optional.
   */
  public boolean hasColumns() {
    return this == PATTERNS;
  }

  /** Whether a {@code c polarity} line chooses what the symbols stand for. */
  public boolean hasPolarity() {
    return this == PATTERNS;
  }

  /** Whether a 0 ends each clause, so that one can be forgotten or stray. */
  public boolean endsClausesWithZero() {
    return this == DIMACS;
  }

  /** Whether other tools read the format, with its weights and shown variables. */
  public boolean isReadBySolvers() {
    return this == DIMACS;
  }

  /** Whether the text lists clauses, which a header can count and a rewrite can rearrange. */
  public boolean listsClauses() {
    return this != LOGIC;
  }

  /** The formats that {@link #listsClauses}. */
  public static Format[] ofClauses() {
    return new Format[] {DIMACS, PATTERNS};
  }

  /** The name in a sentence, as in "Convert to patterns". */
  public String title() {
    return title;
  }

  /** The usual end of a file's name, with its dot. */
  public String fileSuffix() {
    return fileSuffix;
  }

  /** What the size of a clause is counted in, as a singular noun. */
  public String sizeUnit() {
    return sizeUnit;
  }

  /** The polarity of a text that chooses none. */
  public Polarity defaultPolarity() {
    return defaultPolarity;
  }

  /** The format that "Convert" leads to. */
  public Format other() {
    return this == DIMACS ? PATTERNS : DIMACS;
  }

  /** The format that a file's extension fixes; for any other, the content decides. */
  public static Optional<Format> ofFileName(String name) {
    return switch (extension(name)) {
      case "cnf", "dimacs", "xcnf", "knf", "cnfp", "cnf+" -> Optional.of(DIMACS);
      case "pat", "patterns" -> Optional.of(PATTERNS);
      case "logic" -> Optional.of(LOGIC);
      default -> Optional.empty();
    };
  }

  public static Optional<Format> ofLanguageId(String id) {
    return switch (id) {
      case "dimacs", "dimacs_cnf" -> Optional.of(DIMACS);
      case "cnf-patterns" -> Optional.of(PATTERNS);
      case "cnf-logic" -> Optional.of(LOGIC);
      default -> Optional.empty();
    };
  }

  /** A file's extension in lower case, under that of any compression. */
  public static String extension(String name) {
    int dot = name.lastIndexOf('.');
    String last = dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
    return switch (last) {
      case "gz", "xz", "bz2", "lzma" -> extension(name.substring(0, dot));
      default -> last;
    };
  }
}
