package org.powerdom.ortools.engine;

import com.google.ortools.sat.BoolArgumentProto;
import com.google.ortools.sat.ConstraintProto;
import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.CpObjectiveProto;
import com.google.ortools.sat.IntegerVariableProto;
import com.google.ortools.sat.LinearConstraintProto;
import com.google.ortools.sat.PartialVariableAssignment;
import com.google.ortools.sat.SatParameters;
import java.util.Arrays;
import org.powerdom.ortools.internal.Model;

/** Our programs and settings as the messages that CP-SAT reads. */
final class Protos {
  private Protos() {}

  static SatParameters parameters(Model program, long seed) {
    return SatParameters.newBuilder()
        .setNumWorkers(1)
        .setOptimizeWithCore(!program.relaxed())
        .setLinearizationLevel(program.relaxed() ? 2 : 0)
        .setMaxDeterministicTime(program.effortLimit())
        .setLogSearchProgress(true)
        .setLogToStdout(false)
        .setRandomSeed(Long.hashCode(seed) & Integer.MAX_VALUE)
        // Ctrl-C belongs to the JVM. CP-SAT would take it, and not give it back.
        .setCatchSigintSignal(false)
        .build();
  }

  static CpModelProto model(Model program) {
    CpModelProto.Builder model = CpModelProto.newBuilder();
    CpObjectiveProto.Builder objective = CpObjectiveProto.newBuilder();
    PartialVariableAssignment.Builder hint = PartialVariableAssignment.newBuilder();
    for (Model.Variable variable : program.variables()) {
      int number = model.getVariablesCount();
      model.addVariables(IntegerVariableProto.newBuilder().addDomain(0).addDomain(variable.max()));
      hint.addVars(number).addValues(variable.hint());
      if (variable.cost() != 0) {
        objective.addVars(number).addCoeffs(variable.cost());
      }
    }
    program.clauses().forEach(choices -> model.addConstraints(clause(choices)));
    program.quotas().forEach(quota -> model.addConstraints(sum(quota)));
    program.precedences().forEach(precedence -> model.addConstraints(inequality(precedence)));
    return model.setObjective(objective).setSolutionHint(hint).build();
  }

  private static ConstraintProto clause(int[] choices) {
    BoolArgumentProto.Builder literals = BoolArgumentProto.newBuilder();
    Arrays.stream(choices).forEach(literals::addLiterals);
    return ConstraintProto.newBuilder().setBoolOr(literals).build();
  }

  private static ConstraintProto sum(Model.Quota quota) {
    LinearConstraintProto.Builder sum = LinearConstraintProto.newBuilder();
    quota.choices().forEach(choice -> sum.addVars(choice).addCoeffs(1));
    sum.addDomain(quota.count()).addDomain(Long.MAX_VALUE);
    return ConstraintProto.newBuilder().setLinear(sum).build();
  }

  private static ConstraintProto inequality(Model.Precedence precedence) {
    LinearConstraintProto.Builder difference = LinearConstraintProto.newBuilder();
    difference.addVars(precedence.larger()).addCoeffs(1);
    difference.addVars(precedence.smaller()).addCoeffs(-1);
    difference.addDomain(1).addDomain(Long.MAX_VALUE);
    return ConstraintProto.newBuilder()
        .addEnforcementLiteral(precedence.choice())
        .setLinear(difference)
        .build();
  }
}
