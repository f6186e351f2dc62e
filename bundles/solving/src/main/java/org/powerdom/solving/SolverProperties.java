package org.powerdom.solving;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.osgi.annotation.bundle.Capability;
import org.osgi.service.component.annotations.ComponentPropertyType;

/**
 * The service properties of a {@link Solver}: {@code powerdom.solver.name} and so on. Of several
 * solvers with one name, that with the highest service ranking runs.
 *
 * <p>The bundle also gets the capability {@code powerdom.solver=NAME}, by which an application can
 * have a resolver bring in this solver.
 */
@ComponentPropertyType
@Capability(namespace = "powerdom.solver", name = "${#name}")
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface SolverProperties {
  /** What the names of the service properties start with. */
  String PREFIX_ = "powerdom.solver.";

  /** The name that users choose the solver by. */
  String name();

  /** How far from the optimum an answer can be, in a few words. */
  String guarantee() default "none";

  /** The problems that the solver takes, in a few words. */
  String accepts() default "any network";
}
