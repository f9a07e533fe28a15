package dev.cnflens.ide.explain.html;

import dev.cnflens.formula.Clause;
import dev.cnflens.formula.Formula;
import dev.cnflens.ide.explain.steps.GraphPart;
import dev.cnflens.methods.tree.Charge;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import org.abego.treelayout.Configuration;
import org.abego.treelayout.TreeLayout;
import org.abego.treelayout.util.DefaultConfiguration;
import org.abego.treelayout.util.DefaultTreeForTreeLayout;
import org.abego.treelayout.util.FixedNodeExtentProvider;
import org.jgrapht.Graph;
import org.jgrapht.alg.drawing.FRLayoutAlgorithm2D;
import org.jgrapht.alg.drawing.model.Box2D;
import org.jgrapht.alg.drawing.model.LayoutModel2D;
import org.jgrapht.alg.drawing.model.MapLayoutModel2D;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;

/**
 * Places the variables and clauses of a connected graph: a tree tidily, with its root on the right,
 * and any other by forces. The same graph always gets the same places.
 */
final class GraphLayout {
  private static final double LEVEL_GAP = 64;
  private static final double ROW_HEIGHT = 62;
  private static final double PARALLEL_GAP = 24;
  private static final double CLEARANCE = 34;
  private static final int FORCE_ITERATIONS = 250;
  private static final double FORCE_FIELD = 1000;

  /** Low enough that the graph floats free of the field's walls. */
  private static final double FORCE_DENSITY = 0.25;

  /** A variable by its number, or a clause by the complement of its index. */
  private final Map<Integer, Point> points = new LinkedHashMap<>();

  record Point(double x, double y) {}

  private GraphLayout() {}

  /** Lays out a tree whose charges, in post-order, give each variable its parent. */
  static GraphLayout ofTree(
      Formula formula, GraphPart part, List<Charge> charges, double labelWidth) {
    DefaultTreeForTreeLayout<Integer> tree =
        new DefaultTreeForTreeLayout<>(charges.get(charges.size() - 1).variable());
    // The library tells nodes apart by identity in places, so each must be boxed once.
    Map<Integer, Integer> nodes = new HashMap<>(Map.of(tree.getRoot(), tree.getRoot()));
    for (int i = charges.size() - 2; i >= 0; i--) {
      Integer variable = charges.get(i).variable();
      nodes.put(variable, variable);
      tree.addChild(nodes.get(charges.get(i).parent().orElseThrow()), variable);
    }
    Map<List<Integer>, List<Integer>> edges = new LinkedHashMap<>();
    for (int index : part.clauses()) {
      Clause clause = formula.clause(index);
      int first = Math.abs(clause.literal(0));
      if (clause.size() == 1) {
        tree.addChild(nodes.get(first), ~index);
      } else {
        List<Integer> ends = List.of(first, Math.abs(clause.literal(1)));
        edges.computeIfAbsent(ends, key -> new ArrayList<>()).add(index);
      }
    }
    GraphLayout layout = new GraphLayout();
    new TreeLayout<>(
            tree,
            new FixedNodeExtentProvider<Integer>(labelWidth, ROW_HEIGHT),
            new DefaultConfiguration<Integer>(LEVEL_GAP, 0, Configuration.Location.Right))
        .getNodeBounds()
        .forEach(
            (node, box) -> layout.points.put(node, new Point(box.getCenterX(), box.getCenterY())));
    edges.forEach(layout::placeMidway);
    return layout;
  }

  private void placeMidway(List<Integer> ends, List<Integer> clauses) {
    Point from = variable(ends.get(0));
    Point to = variable(ends.get(1));
    for (int i = 0; i < clauses.size(); i++) {
      double offset = PARALLEL_GAP * (i - (clauses.size() - 1) / 2.0);
      points.put(~clauses.get(i), new Point((from.x + to.x) / 2, (from.y + to.y) / 2 + offset));
    }
  }

  static GraphLayout byForces(Formula formula, GraphPart part, double labelWidth) {
    Graph<Integer, DefaultEdge> graph = new SimpleGraph<>(DefaultEdge.class);
    part.variables().forEach(graph::addVertex);
    for (int clause : part.clauses()) {
      graph.addVertex(~clause);
      for (int literal : formula.literals(clause)) {
        graph.addEdge(~clause, Math.abs(literal));
      }
    }
    LayoutModel2D<Integer> model = new MapLayoutModel2D<>(Box2D.of(FORCE_FIELD, FORCE_FIELD));
    new FRLayoutAlgorithm2D<Integer, DefaultEdge>(FORCE_ITERATIONS, FORCE_DENSITY, new Random(1))
        .layout(graph, model);
    GraphLayout layout = new GraphLayout();
    for (int node : graph.vertexSet()) {
      layout.points.put(node, new Point(model.get(node).getX(), model.get(node).getY()));
    }
    layout.spread(labelWidth);
    return layout;
  }

  /** Scales the layout until no two labels overlap. */
  private void spread(double labelWidth) {
    List<Integer> nodes = List.copyOf(points.keySet());
    double needed = 0;
    for (int i = 0; i < nodes.size(); i++) {
      for (int other : nodes.subList(0, i)) {
        Point first = point(nodes.get(i));
        Point second = point(other);
        double width = (width(nodes.get(i), labelWidth) + width(other, labelWidth)) / 2 + 12;
        double sideBySide = width / Math.max(1, Math.abs(first.x - second.x));
        double oneAboveTheOther = CLEARANCE / Math.max(1, Math.abs(first.y - second.y));
        needed = Math.max(needed, Math.min(sideBySide, oneAboveTheOther));
      }
    }
    double scale = needed;
    points.replaceAll((node, point) -> new Point(point.x * scale, point.y * scale));
  }

  private static double width(int node, double labelWidth) {
    return node > 0 ? labelWidth : CLEARANCE;
  }

  Point variable(int variable) {
    return point(variable);
  }

  Point clause(int clause) {
    return point(~clause);
  }

  private Point point(int node) {
    return Objects.requireNonNull(points.get(node));
  }

  Point topLeft() {
    return new Point(
        points.values().stream().mapToDouble(Point::x).min().orElseThrow(),
        points.values().stream().mapToDouble(Point::y).min().orElseThrow());
  }

  Point bottomRight() {
    return new Point(
        points.values().stream().mapToDouble(Point::x).max().orElseThrow(),
        points.values().stream().mapToDouble(Point::y).max().orElseThrow());
  }
}
