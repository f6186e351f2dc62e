package org.powerdom.solving.certificate;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import org.osgi.annotation.versioning.ProviderType;
import org.powerdom.solving.Evidence;
import org.powerdom.solving.Problem;
import org.powerdom.solving.Solution;

/** The service that writes and reads certificates. It is safe to call from several threads. */
@ProviderType
public interface Certificates {
  /**
   * Writes the certificate of a solution. Without a {@linkplain Solution#proof proof} it claims a
   * lower bound of zero.
   *
   * @param ownZeroInjection whether the zero-injection nodes may differ from those of the network's
   *     file, so that the certificate must list them
   * @throws IllegalArgumentException if the problem is infeasible
   */
  void write(Solution solution, boolean ownZeroInjection, Writer out) throws IOException;

  /** The same, with the zero-injection nodes listed, which is right wherever they came from. */
  default void write(Solution solution, Writer out) throws IOException {
    write(solution, true, out);
  }

  /** Writes as an LP file the task of hitting these regions at the least cost. */
  void writeModel(Problem problem, Evidence.Proof proof, Writer out) throws IOException;

  /**
   * Reads a certificate, gzipped or not, and leaves the stream open.
   *
   * @throws IOException with the cause as a phrase, if it is malformed or of an unknown version
   */
  Certificate read(InputStream in) throws IOException;
}
