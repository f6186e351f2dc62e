package org.powerdom.solvers.exact;

import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicyOption;
import org.powerdom.hittingset.Backend;
import org.powerdom.solving.Answer;
import org.powerdom.solving.Option;
import org.powerdom.solving.Problem;
import org.powerdom.solving.Run;
import org.powerdom.solving.Solver;
import org.powerdom.solving.SolverProperties;

/** The {@link ExactSolver} as a service, with whichever back end is present when it needs one. */
@Component
@SolverProperties(name = "exact", guarantee = "optimal")
public final class ExactComponent implements Solver {
  private final BundleContext context;
  private final Solver solver = new ExactSolver(this::findBackend);

  /** Only the reference: Felix SCR forever holds a component whose service left as it was bound. */
  @Reference(
      cardinality = ReferenceCardinality.OPTIONAL,
      policyOption = ReferencePolicyOption.GREEDY)
  private volatile @Nullable ServiceReference<Backend> backend;

  /** Starts the bundles that the launcher has held back, which may bring a back end. */
  @Reference(cardinality = ReferenceCardinality.OPTIONAL, target = "(powerdom.entry=reserve)")
  private volatile @Nullable Runnable reserve;

  /** Called by Declarative Services. */
  @Activate
  public ExactComponent(BundleContext context) {
    this.context = context;
  }

  /** The framework releases the service when either bundle stops. */
  private Optional<Backend> findBackend() {
    Runnable heldBack = reserve;
    if (backend == null && heldBack != null) {
      heldBack.run();
    }
    return Optional.ofNullable(backend).map(context::getService);
  }

  @Override
  public Set<Option> options() {
    return solver.options();
  }

  @Override
  public Answer solve(Problem problem, Run run) {
    return solver.solve(problem, run);
  }
}
