package org.powerdom.certificate;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Writes a claim as JSON, with a line for each key and for each region. */
final class ClaimWriter {
  private ClaimWriter() {}

  static void write(Claim claim, Writer out) throws IOException {
    Claim.Options options = claim.options();
    out.write("{\n  \"version\": " + Claim.VERSION);
    out.write(",\n  \"rule\": " + quoted(claim.rule().label()));
    out.write(",\n  \"options\": {\n    \"directed\": " + options.directed());
    out.write(
        ",\n    \"zeroInjection\": "
            + options.zeroInjection().map(ClaimWriter::list).orElse("null"));
    out.write(",\n    \"installed\": " + list(options.installed()));
    out.write(",\n    \"forbidden\": " + list(options.forbidden()));
    out.write(",\n    \"costs\": " + costs(options.costs()));
    out.write(
        ",\n    \"survive\": "
            + list(options.survive().stream().sorted().map(Claim::label).toList()));
    out.write("\n  },\n  \"digest\": " + quoted(claim.digest()));
    out.write(",\n  \"sensors\": " + list(claim.sensors()));
    out.write(",\n  \"cost\": " + number(claim.cost()));
    out.write(",\n  \"lowerBound\": " + number(claim.lowerBound()));
    out.write(",\n  \"regions\": ");
    lines(claim.regions(), ClaimWriter::list, out);
    out.write(",\n  \"outageRegions\": ");
    lines(claim.outageRegions(), ClaimWriter::outage, out);
    out.write("\n}\n");
  }

  private static <T> void lines(List<T> items, Function<T, String> json, Writer out)
      throws IOException {
    out.write('[');
    String separator = "\n    ";
    for (T item : items) {
      out.write(separator + json.apply(item));
      separator = ",\n    ";
    }
    out.write(items.isEmpty() ? "]" : "\n  ]");
  }

  private static String outage(Claim.Outage outage) {
    return "{\"line\": "
        + list(List.of(outage.from(), outage.to()))
        + ", \"region\": "
        + list(outage.region())
        + "}";
  }

  private static String costs(Map<String, BigDecimal> costs) {
    return costs.entrySet().stream()
        .map(site -> quoted(site.getKey()) + ": " + number(site.getValue()))
        .collect(joining(", ", "{", "}"));
  }

  private static String list(List<String> names) {
    return names.stream().map(ClaimWriter::quoted).collect(joining(", ", "[", "]"));
  }

  private static String quoted(String text) {
    return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
  }

  static String number(BigDecimal amount) {
    return amount.stripTrailingZeros().toPlainString();
  }
}
