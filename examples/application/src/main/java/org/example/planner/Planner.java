package org.example.planner;

import org.jgrapht.Graph;
import org.jgrapht.generate.GridGraphGenerator;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.jgrapht.util.SupplierUtil;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.powerdom.model.Graphs;
import org.powerdom.solving.Problem;
import org.powerdom.solving.Progress;
import org.powerdom.solving.Settings;
import org.powerdom.solving.Solution;
import org.powerdom.solving.Solving;

/** Places sensors on two lattices. bnd's launcher runs this on its main thread, and then exits. */
@Component(property = "main.thread=true")
public final class Planner implements Runnable {
  private final Solving solving;

  /** Called by Declarative Services. */
  @Activate
  public Planner(@Reference Solving solving) {
    this.solving = solving;
  }

  @Override
  public void run() {
    solve(lattice(5));
    solveAndCancel(lattice(25));
  }

  private void solve(Graph<Integer, DefaultEdge> graph) {
    Solution solution = solving.solve(Problem.of(Graphs.toNetwork(graph)));
    System.out.println(solution.status() + ": " + Graphs.vertices(graph, solution.sensors()));
  }

  private void solveAndCancel(Graph<Integer, DefaultEdge> graph) {
    Thread caller = Thread.currentThread();
    Settings settings = Settings.defaults().withProgress(progress -> show(progress, caller));
    Solution best = solving.solve(Problem.of(Graphs.toNetwork(graph)), settings);
    if (Thread.interrupted()) {
      System.out.println("Cancelled: " + best);
    }
  }

  /**
   * Any thread can cancel a call by interrupting its caller, who gets the best placement so far.
   */
  private static void show(Progress progress, Thread caller) {
    String best = progress.best().map(String::valueOf).orElse("none yet");
    System.out.println("best " + best + ", lower bound " + progress.lowerBound());
    if (progress.best().isPresent() && progress.elapsed().toSeconds() >= 1) {
      caller.interrupt();
    }
  }

  private static Graph<Integer, DefaultEdge> lattice(int side) {
    Graph<Integer, DefaultEdge> graph =
        new SimpleGraph<>(SupplierUtil.createIntegerSupplier(), DefaultEdge::new, false);
    new GridGraphGenerator<Integer, DefaultEdge>(side, side).generateGraph(graph);
    return graph;
  }
}
