package org.weberbound.internal.cli;

import java.io.PrintWriter;
import java.util.Locale;
import org.weberbound.Result;
import org.weberbound.Verification;
import org.weberbound.internal.output.JsonOutput;
import org.weberbound.internal.output.Numbers;
import org.weberbound.internal.output.ResultJson;
import tools.jackson.core.JsonGenerator;

/** Says what became of a result's claims, in words or as the JSON that docs/usage.md describes. */
record VerificationOutput(Result result, PrintWriter out) {
  private static final int FORMAT = 1;

  void printPlan() {
    out.println("The plan is feasible and costs " + Numbers.rounded(result.cost()) + ".");
    out.flush();
  }

  void printBound(Verification accepted, long certificateBytes) {
    String bound = Numbers.bound(result.lowerBound());
    if (!accepted.isBoundVerified()) {
      out.println("The lower bound " + bound + " was not checked: that needs --certificate.");
      return;
    }
    out.println(
        "The lower bound is verified: no plan costs less than %s, a gap of %s."
            .formatted(bound, Numbers.gap(result.gap())));
    out.printf(
        Locale.ROOT,
        "Certificate: bytes %,d, nodes %,d, steps %,d; checked in %.2f s.%n",
        certificateBytes,
        accepted.certificateNodes(),
        accepted.certificateSteps(),
        accepted.certificateSeconds());
  }

  void printJson(Verification verification, long certificateBytes) {
    JsonOutput.writeObject(
        out,
        json -> {
          json.writeNumberProperty("format", FORMAT);
          json.writeBooleanProperty("accepted", verification.isAccepted());
          json.writeBooleanProperty("plan_verified", verification.isPlanVerified());
          json.writeBooleanProperty("bound_verified", verification.isBoundVerified());
          json.writeObjectPropertyStart("claims");
          ResultJson.writeOutcome(json, result);
          json.writeEndObject();
          if (!verification.isAccepted()) {
            writeRejection(json, verification);
          }
          if (verification.isBoundVerified()) {
            writeCertificate(json, verification, certificateBytes);
          }
        });
  }

  private static void writeRejection(JsonGenerator json, Verification rejected) {
    json.writeObjectPropertyStart("rejection");
    json.writeStringProperty("kind", rejected.rejectionKind().orElseThrow());
    json.writeStringProperty("message", rejected.rejection().orElseThrow());
    json.writeEndObject();
  }

  private static void writeCertificate(JsonGenerator json, Verification verified, long bytes) {
    json.writeObjectPropertyStart("certificate");
    json.writeNumberProperty("bytes", bytes);
    json.writeNumberProperty("nodes", verified.certificateNodes());
    json.writeNumberProperty("steps", verified.certificateSteps());
    JsonOutput.number(json, "seconds", verified.certificateSeconds());
    json.writeEndObject();
  }
}
