package org.powerdom.formats.pandapower;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.powerdom.formats.InputException;
import org.powerdom.formats.cells.Cells;
import org.powerdom.formats.spi.Limits;
import org.powerdom.formats.spi.Source;

/**
 * Finds the tables in the JSON of a net.
 *
 * <p>The layouts differ in three independent ways. The net and each table may be wrapped in the
 * field {@code _object}; what is wrapped may be a string of JSON; and a table is either split into
 * {@code columns}, {@code index} and {@code data}, or maps each column to its cells by index.
 */
final class NetJson {
  private static final String WRAPPED = "_object";
  private static final JsonFactory JSON =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNestingDepth(Limits.NESTING.most())
                  .maxStringLength(Limits.UNPACKED_BYTES.most())
                  .build())
          .build();

  private final Source source;
  private final JsonParser file;
  private final Map<String, Frame> frames = new LinkedHashMap<>();

  private NetJson(Source source, JsonParser file) {
    this.source = source;
    this.file = file;
  }

  /** The tables by name, without those of results. */
  static Map<String, Frame> frames(Source source) throws InputException {
    try (JsonParser file = JSON.createParser(source.reader())) {
      return new NetJson(source, file).read();
    } catch (IOException e) {
      throw source.failure(e);
    }
  }

  /** The x and y of a GeoJSON point, or nothing. */
  static List<String> point(String geoJson) {
    try (JsonParser json = JSON.createParser(geoJson)) {
      while (json.nextToken() != null) {
        if (json.isExpectedStartArrayToken() && "coordinates".equals(json.currentName())) {
          return cells(json);
        }
      }
      return List.of();
    } catch (IOException e) {
      // A position only serves drawings, so a faulty one is no reason to refuse the grid.
      return List.of();
    }
  }

  private Map<String, Frame> read() throws IOException, InputException {
    try {
      file.nextToken();
      net(file, 0);
      if (file.nextToken() != null) {
        throw source.error(line(), "more JSON follows the end of the net");
      }
      return frames;
    } catch (StreamConstraintsException e) {
      throw source.error(
          line(),
          String.valueOf(e.getMessage()).contains("nesting")
              ? Limits.NESTING.exceeded()
              : "a number or a key is too long");
    } catch (JsonProcessingException e) {
      String detail = e.getOriginalMessage().split("[:(\n]", 2)[0].strip();
      throw source.error(
          file.currentLocation().getLineNr(),
          detail.contains("end-of-input")
              ? "the JSON is cut off"
              : "the JSON is malformed (" + detail + ")");
    }
  }

  private void net(JsonParser json, int depth) throws IOException, InputException {
    unwrap(json, depth, inner -> tables(inner, depth));
  }

  private void tables(JsonParser json, int depth) throws IOException, InputException {
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String name = json.currentName();
      json.nextToken();
      if (name.equals(WRAPPED)) {
        net(json, depth + 1);
      } else if (name.startsWith("res_") || name.startsWith("_") || name.equals("std_types")) {
        json.skipChildren();
      } else if (json.isExpectedStartObjectToken()) {
        Frame frame = new Frame(source, name, line());
        if (frames.put(name, frame) != null) {
          throw source.error(line(), "the table " + Cells.quote(name) + " is given twice");
        }
        table(json, frame, depth);
      } else {
        json.skipChildren();
      }
    }
  }

  private void table(JsonParser json, Frame frame, int depth) throws IOException, InputException {
    List<String> columns = List.of();
    List<String> index = List.of();
    List<List<String>> data = new ArrayList<>();
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String key = json.currentName();
      boolean array = json.nextToken() == JsonToken.START_ARRAY;
      if (key.equals(WRAPPED)) {
        unwrap(json, depth, inner -> table(inner, frame, depth + 1));
      } else if (array && key.equals("columns")) {
        columns = cells(json);
      } else if (array && key.equals("index")) {
        index = cells(json);
      } else if (array && key.equals("data")) {
        while (json.nextToken() != JsonToken.END_ARRAY) {
          data.add(json.isExpectedStartArrayToken() ? cells(json) : List.of(cell(json)));
        }
      } else if (json.isExpectedStartObjectToken() && Frame.keeps(key)) {
        column(json, frame, key);
      } else {
        json.skipChildren();
      }
    }
    if (columns.stream().anyMatch(Frame::keeps)) {
      fill(frame, columns, index, data);
    }
  }

  private static void column(JsonParser json, Frame frame, String name)
      throws IOException, InputException {
    int before = frame.size();
    int cells = 0;
    for (; json.nextToken() == JsonToken.FIELD_NAME; cells++) {
      String row = Cells.name(json.currentName());
      json.nextToken();
      frame.put(row, name, cell(json));
    }
    if (cells != frame.size() || (before > 0 && cells != before)) {
      throw frame.error("the column " + name + " has other rows than the columns before it");
    }
  }

  private static void fill(
      Frame frame, List<String> columns, List<String> index, List<List<String>> data)
      throws InputException {
    if (index.size() != data.size()) {
      throw frame.error("the index has " + index.size() + " rows and the data " + data.size());
    }
    List<Boolean> kept = columns.stream().map(Frame::keeps).toList();
    for (int row = 0; row < data.size(); row++) {
      String id = Cells.name(index.get(row));
      List<String> cells = data.get(row);
      if (frame.has(id) && (frame.touchesBuses() || frame.name().equals("bus"))) {
        throw frame.error("the index " + id + " is used twice");
      }
      if (cells.size() != columns.size()) {
        throw frame.error("row " + id + " does not have one cell for each column");
      }
      for (int column = 0; column < cells.size(); column++) {
        if (kept.get(column)) {
          frame.put(id, columns.get(column), cells.get(column));
        }
      }
    }
  }

  /** Hands over the current value if it is an object or a string that holds one, else skips it. */
  private void unwrap(JsonParser json, int depth, Fields fields)
      throws IOException, InputException {
    if (depth > Limits.NESTING.most()) {
      throw source.error(line(), Limits.NESTING.exceeded());
    }
    if (json.isExpectedStartObjectToken()) {
      fields.read(json);
    } else if (json.hasToken(JsonToken.VALUE_STRING) && json.getText().strip().startsWith("{")) {
      try (JsonParser inner = JSON.createParser(json.getText())) {
        inner.nextToken();
        fields.read(inner);
      }
    } else {
      json.skipChildren();
    }
  }

  private static List<String> cells(JsonParser json) throws IOException {
    List<String> cells = new ArrayList<>();
    while (json.nextToken() != JsonToken.END_ARRAY) {
      cells.add(cell(json));
    }
    return cells;
  }

  private static String cell(JsonParser json) throws IOException {
    if (!json.currentToken().isStructStart()) {
      return json.hasToken(JsonToken.VALUE_NULL) ? "" : json.getText();
    }
    StringWriter text = new StringWriter();
    try (JsonGenerator copy = JSON.createGenerator(text)) {
      copy.copyCurrentStructure(json);
    }
    return text.toString();
  }

  private int line() {
    return file.currentTokenLocation().getLineNr();
  }

  /** Reads the fields of the object that a parser has just opened. */
  private interface Fields {
    void read(JsonParser json) throws IOException, InputException;
  }
}
