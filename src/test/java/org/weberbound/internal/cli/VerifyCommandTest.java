package org.weberbound.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.weberbound.testing.Run;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class VerifyCommandTest {
  private static final String TOWNS =
      """
      name,lat,lon,demand
      Suva,-18.1,178.4,9
      Apia,-13.8,-171.8,4
      Nuku'alofa,-21.1,-175.2,3
      Port Vila,-17.7,168.3,5
      Funafuti,-8.5,179.2,1
      """;

  @TempDir Path folder;

  private Path towns;
  private Path result;
  private Path proof;
  private String out = "";
  private String err = "";

  @BeforeEach
  void solve() throws IOException {
    towns = Files.writeString(folder.resolve("towns.csv"), TOWNS);
    proof = folder.resolve("proof");
    assertThat(run("solve", "--json", "--backend", "java", "--gap", "1%", "--certificate", proof))
        .isZero();
    result = Files.writeString(folder.resolve("result.json"), out);
  }

  @Test
  void confirmsThePlanAndTheBound() {
    assertThat(run("verify", result, "--certificate", proof)).isZero();
    assertThat(out).contains("The plan is feasible", "The lower bound is verified");
  }

  @Test
  void saysThatTheBoundWasNotCheckedWithoutACertificate() {
    assertThat(run("verify", result)).isZero();
    assertThat(out).contains("The plan is feasible", "was not checked").doesNotContain("verified");
  }

  @Test
  void rejectsARaisedBound() throws IOException {
    String cost = Files.readString(result).replaceFirst("(?s).*?\"cost\": *([^,]+),.*", "$1");
    set("lower_bound", cost);

    assertRejected("raised bound", "--certificate", proof);
  }

  @Test
  void rejectsAChangedInstance() throws IOException {
    Files.writeString(towns, TOWNS.replace("179.2", "179.3"));

    assertRejected("changed instance", "--certificate", proof);
  }

  @Test
  void rejectsAnInfeasiblePlan() throws IOException {
    set("amount", "0.125");

    assertRejected("infeasible plan", "--certificate", proof);
  }

  @Test
  void rejectsOptimalAtAGapThatIsNotMet() throws IOException {
    set("lower_bound", "0");
    set("gap", "1");

    assertThat(run("verify", result)).isZero();
    assertRejected("misstated result", "--gap", "1%");
  }

  @Test
  void rejectsAFileThatIsNoCertificate() {
    assertRejected("damaged certificate", "--certificate", result);
  }

  @Test
  void aMissingCertificateIsBadInput() {
    assertThat(run("verify", result, "--certificate", folder.resolve("absent"))).isEqualTo(2);
    assertThat(err).contains("absent: no such file");
  }

  @Test
  void printsItsVerdictAsJson() throws IOException {
    assertThat(run("verify", result, "--certificate", proof, "--json")).isZero();
    JsonNode whole = JsonMapper.shared().readTree(out);
    assertThat(whole.get("accepted").asBoolean()).isTrue();
    assertThat(whole.get("bound_verified").asBoolean()).isTrue();
    assertThat(whole.at("/certificate/bytes").asLong()).isEqualTo(Files.size(proof));
    assertThat(whole.at("/claims/cost"))
        .isEqualTo(JsonMapper.shared().readTree(result).get("cost"));

    assertThat(run("verify", result, "--json")).isZero();
    JsonNode planOnly = JsonMapper.shared().readTree(out);
    assertThat(planOnly.get("plan_verified").asBoolean()).isTrue();
    assertThat(planOnly.get("bound_verified").asBoolean()).isFalse();
    assertThat(planOnly.has("certificate") || planOnly.has("rejection")).isFalse();
  }

  @Test
  void printsARejectionAsJson() throws IOException {
    set("amount", "0.125");

    assertThat(run("verify", result, "--json")).isEqualTo(1);
    JsonNode verdict = JsonMapper.shared().readTree(out);
    assertThat(verdict.get("accepted").asBoolean()).isFalse();
    assertThat(verdict.get("plan_verified").asBoolean()).isFalse();
    assertThat(verdict.at("/rejection/kind").asString()).isEqualTo("infeasible_plan");
    assertThat(err).contains("Rejected: " + verdict.at("/rejection/message").asString());
  }

  private void set(String field, String value) throws IOException {
    String name = "\"" + field + "\":";
    Files.writeString(result, Files.readString(result).replaceFirst(name + "[^,}]+", name + value));
  }

  private void assertRejected(String reason, Object... options) {
    assertThat(run("verify", Stream.concat(Stream.of(result), Stream.of(options)).toArray()))
        .isEqualTo(1);
    assertThat(err).contains("Rejected: " + reason + ": ");
    assertThat(out).doesNotContain("verified");
  }

  private int run(String command, Object... more) {
    Stream<Object> first = Stream.of(command, towns, "--facilities", 2, "--capacity", 12);
    Object[] args = Stream.concat(first, Stream.of(more)).toArray();
    Run run = Run.weber(args);
    out = run.out();
    err = run.err();
    return run.status();
  }
}
