package dev.cnflens.count.circuit;

import dev.cnflens.budget.Budget;
import dev.cnflens.count.plan.Compilation;
import dev.cnflens.count.problem.CountingInstance;
import dev.cnflens.count.search.Circuit;
import dev.cnflens.count.simplify.Reduction;
import dev.cnflens.formula.Adjacency;
import dev.cnflens.formula.IntList;
import dev.cnflens.sat.Literals;
import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;

/**
 * Writes a circuit in the format of the compiler d4, over the variables of the formula before it
 * was simplified. A node's line is {@code o}, {@code a}, {@code t} or {@code f} and its number; an
 * edge's line holds two nodes and the literals that are true along it.
 *
 * <p>Readers such as ddnnife take the first node for the root and number nodes by their order, so
 * nodes are declared in the order of their numbers, each before its first edge.
 *
 * <p>Helpers are left off the edges. The own variables determine them, so the two branches of a
 * decision on a helper still share no model.
 */
public final class D4Writer {
  private final Circuit circuit;
  private final int ownVariables;
  private final Writer out;

  /** By the circuit's literal: the DIMACS literals that equal it. */
  private final Adjacency originals;

  private final IntList fixed = new IntList();

  /** By factor: the number of its node, once that is declared. */
  private final int[] numbers;

  private int declared;
  private int trueNode;

  private D4Writer(CountingInstance source, Compilation compilation, int ownVariables, Writer out) {
    circuit = compilation.circuit();
    this.ownVariables = ownVariables;
    this.out = out;
    numbers = new int[circuit.size()];
    Adjacency.Builder builder = new Adjacency.Builder(2 * circuit.problem().variables());
    for (int literal = 0; literal < 2 * source.variables(); literal++) {
      int name = source.name(Literals.variable(literal));
      int written = Literals.toDimacs(literal, name);
      int image = compilation.reduction().image(literal);
      assert !compilation.reduction().isLost(Literals.variable(literal));
      if (image >= 0) {
        builder.add(image, written);
      } else if (image == Reduction.TRUE) {
        fixed.add(written);
      }
    }
    originals = builder.build();
  }

  /** Before: the source is a plain problem, and its compilation has lost no variable. */
  public static void write(
      CountingInstance source, Compilation compilation, int ownVariables, Writer out, Budget budget)
      throws IOException {
    new D4Writer(source, compilation, ownVariables, out).write(budget);
  }

  private void write(Budget budget) throws IOException {
    int[][] rootBranches = circuit.branches(circuit.root());
    if (rootBranches.length == 0) {
      declare('f');
      return;
    }
    if (fixed.isEmpty() && Arrays.stream(rootBranches[0]).allMatch(this::isLeftOut)) {
      declare('t');
      return;
    }
    int root = declare('o');
    trueNode = declare('t');
    writeBranch(root, rootBranches[0], fixed);
    for (int node = circuit.root() - 1; circuit.isNode(node); node--) {
      for (int i = 0; numbers[node] != 0 && i < circuit.branches(node).length; i++) {
        budget.spend(20L * circuit.branches(node)[i].length);
        writeBranch(numbers[node], circuit.branches(node)[i], new IntList());
      }
    }
  }

  /** A free variable needs no mention, unless others are tied to it. */
  private boolean isLeftOut(int factor) {
    return !circuit.isLiteral(factor)
        && !circuit.isNode(factor)
        && originals.list(Literals.positive(circuit.variable(factor))).length == 1;
  }

  private void writeBranch(int from, int[] factors, IntList literals) throws IOException {
    IntList children = new IntList();
    for (int factor : factors) {
      if (circuit.isLiteral(factor)) {
        originals.forEach(factor, literals::add);
      } else if (!isLeftOut(factor)) {
        children.add(nodeOf(factor));
      }
    }
    int to = children.isEmpty() ? trueNode : children.get(0);
    if (children.size() > 1) {
      to = declare('a');
      for (int child : children.toArray()) {
        writeEdge(to, child);
      }
    }
    writeEdge(from, to, literals.toArray());
  }

  private int nodeOf(int factor) throws IOException {
    if (numbers[factor] == 0) {
      numbers[factor] = declare('o');
      if (!circuit.isNode(factor)) {
        int positive = Literals.positive(circuit.variable(factor));
        writeEdge(numbers[factor], trueNode, originals.list(positive));
        writeEdge(numbers[factor], trueNode, originals.list(Literals.not(positive)));
      }
    }
    return numbers[factor];
  }

  private int declare(char type) throws IOException {
    out.write(type + " " + ++declared + " 0\n");
    return declared;
  }

  private void writeEdge(int from, int to, int... literals) throws IOException {
    StringBuilder line = new StringBuilder().append(from).append(' ').append(to);
    for (int literal : literals) {
      if (Math.abs(literal) <= ownVariables) {
        line.append(' ').append(literal);
      }
    }
    out.append(line.append(" 0\n"));
  }
}
