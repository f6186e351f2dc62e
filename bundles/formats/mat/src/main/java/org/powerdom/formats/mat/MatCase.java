package org.powerdom.formats.mat;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.powerdom.formats.InputException;
import org.powerdom.formats.cells.Cells;
import org.powerdom.formats.matpower.tables.CaseTables;
import org.powerdom.formats.matpower.tables.Kind;
import org.powerdom.formats.matpower.tables.Rows;
import org.powerdom.formats.spi.Limits;
import org.powerdom.formats.spi.Source;
import org.powerdom.model.Network;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.Cell;
import us.hebi.matlab.mat.types.Char;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Struct;

/**
 * Finds the case among the variables of a MAT file: a struct with the tables as fields, at any
 * depth, or the tables as variables, whose names may share an ending such as {@code _soln}.
 */
final class MatCase {
  private record Found(String name, Map<String, Array> fields, String ending) {
    @Nullable Array get(String field) {
      return fields.get(field + ending);
    }
  }

  private record Columns(Matrix matrix, List<Integer> columns) implements Rows {
    @Override
    public int rows() {
      return matrix.getNumElements() == 0 ? 0 : matrix.getNumRows();
    }

    @Override
    public int line(int row) {
      return 0;
    }

    @Override
    public double get(int row, int rank) {
      return matrix.getDouble(row, columns.get(rank));
    }
  }

  private MatCase() {}

  static Network toNetwork(Map<String, Array> variables, Source source) throws InputException {
    List<Found> cases = new ArrayList<>();
    search("", variables, cases);
    if (cases.isEmpty()) {
      throw source.error(
          0, "no struct or set of variables has the tables bus and branch of a MATPOWER case");
    }
    Found found =
        cases.stream().filter(c -> c.name().equals("mpc")).findFirst().orElse(cases.get(0));
    if (cases.stream()
        .anyMatch(
            other ->
                !other.name().startsWith(found.name() + ".")
                    && !other.name().equals(found.name()))) {
      source.warn(0, "the file holds several cases, and " + Cells.quote(found.name()) + " is read");
    }
    Map<Kind, Rows> tables = new EnumMap<>(Kind.class);
    for (Kind kind : Kind.values()) {
      if (found.get(kind.field()) instanceof Matrix matrix) {
        tables.put(kind, table(kind, matrix, source));
      } else if (kind.required()) {
        throw source.error(0, "the case has no " + kind.field() + " table of numbers");
      }
    }
    return CaseTables.toNetwork(tables, names(found.get("bus_name")), source);
  }

  private static void search(String path, Map<String, Array> fields, List<Found> cases) {
    fields.forEach(
        (name, value) -> {
          if (name.startsWith("bus")
              && value instanceof Matrix
              && fields.get("branch" + name.substring("bus".length())) instanceof Matrix) {
            cases.add(
                new Found(path.isEmpty() ? name : path, fields, name.substring("bus".length())));
          }
        });
    fields.forEach(
        (name, value) -> {
          if (value instanceof Struct struct) {
            for (int i = 0; i < struct.getNumElements(); i++) {
              Map<String, Array> inner = new LinkedHashMap<>();
              for (String field : struct.getFieldNames()) {
                inner.put(field, struct.get(field, i));
              }
              String element = struct.getNumElements() > 1 ? name + "(" + (i + 1) + ")" : name;
              search(path.isEmpty() ? element : path + "." + element, inner, cases);
            }
          }
        });
  }

  private static Rows table(Kind kind, Matrix matrix, Source source) throws InputException {
    if (matrix.getNumElements() != 0
        && (matrix.getNumDimensions() != 2 || matrix.getNumCols() < kind.lastRead())) {
      throw source.error(
          0, "the " + kind.field() + " table needs at least " + kind.lastRead() + " columns");
    }
    if (matrix.getNumRows() > Limits.EDGES.most()) {
      throw source.error(0, Limits.EDGES.exceeded());
    }
    Rows rows =
        new Columns(
            matrix, BitSet.valueOf(new long[] {kind.columns() >> 1}).stream().boxed().toList());
    for (int row = 0; row < rows.rows(); row++) {
      for (int rank = 0; rank < kind.readCount(); rank++) {
        if (Double.isNaN(rows.get(row, rank))) {
          throw source.error(
              0, "row " + (row + 1) + " of the " + kind.field() + " table holds NaN");
        }
      }
    }
    return rows;
  }

  private static List<String> names(@Nullable Array array) {
    List<String> names = new ArrayList<>();
    if (array instanceof Cell cell) {
      for (int i = 0; i < cell.getNumElements(); i++) {
        Array name = cell.get(i);
        names.add(name instanceof Char text && text.getNumRows() == 1 ? text.getString() : "");
      }
    } else if (array instanceof Char text && text.getNumElements() > 0) {
      for (int row = 0; row < text.getNumRows(); row++) {
        names.add(text.getRow(row));
      }
    }
    return names;
  }
}
