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
import java.util.function.IntToDoubleFunction;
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
  private static final double CLEARANCE = 36;
  private static final double AREA_PER_NODE = 6500;
  private static final int NUDGING_ROUNDS = 40;
  private static final int FORCE_ITERATIONS = 150;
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

  static GraphLayout byForces(Formula formula, GraphPart part, IntToDoubleFunction labelWidth) {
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
    layout.fitArea();
    layout.separate(node -> node > 0 ? labelWidth.applyAsDouble(node) : CLEARANCE);
    return layout;
  }

  /** Scales the layout to a size that suits the number of its nodes. */
  private void fitArea() {
    Point from = topLeft();
    Point to = bottomRight();
    double scale =
        Math.sqrt(AREA_PER_NODE * points.size()) / Math.max(to.x - from.x, to.y - from.y);
    points.replaceAll((node, point) -> new Point(point.x * scale, point.y * scale));
  }

  /** The forces take nodes for points, so labels that overlap must still be pushed apart. */
  private void separate(IntToDoubleFunction width) {
    List<Integer> nodes = List.copyOf(points.keySet());
    double[] widths = nodes.stream().mapToDouble(width::applyAsDouble).toArray();
    for (int round = 0; round < NUDGING_ROUNDS; round++) {
      for (int i = 0; i < nodes.size(); i++) {
        for (int j = 0; j < i; j++) {
          nudge(nodes.get(i), nodes.get(j), (widths[i] + widths[j] + CLEARANCE) / 2);
        }
      }
    }
  }

  /** Parts two nodes by the shorter way, if they are too close. */
  private void nudge(int first, int second, double room) {
    Point a = point(first);
    Point b = point(second);
    double across = room - Math.abs(a.x - b.x);
    double down = CLEARANCE - Math.abs(a.y - b.y);
    if (across > 0 && down > 0) {
      double dx = across < down ? Math.copySign(across / 2, a.x - b.x) : 0;
      double dy = across < down ? 0 : Math.copySign(down / 2, a.y - b.y);
      points.put(first, new Point(a.x + dx, a.y + dy));
      points.put(second, new Point(b.x - dx, b.y - dy));
    }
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
