package org.powerdom.testing.platform.applications;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.powerdom.model.NetworkBuilder;
import org.powerdom.solving.Problem;
import org.powerdom.solving.Solution;
import org.powerdom.solving.Solving;

/** An application that solves a star when it starts, and writes the answer to "planned.txt". */
@Component
public final class Planner {
  @Activate
  public Planner(@Reference Solving solving) throws IOException {
    NetworkBuilder star = new NetworkBuilder().edge("hub", "a").edge("hub", "b").edge("hub", "c");
    Solution solution = solving.solve(Problem.of(star.build()));
    Files.writeString(Path.of("planned.txt"), solution.status() + " " + solution.sensorNames());
  }
}
