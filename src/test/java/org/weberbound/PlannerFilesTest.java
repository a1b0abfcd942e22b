package org.weberbound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.weberbound.internal.output.SamplePlans.DEGREE_MI;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.weberbound.internal.output.PlanFigures;
import org.weberbound.internal.output.SamplePlans;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** What the files say of the planner's model, against figures that were worked out on paper. */
class PlannerFilesTest {
  @TempDir Path folder;

  @Test
  void theFacilitiesCostsAddUpToTheTotalAndAClosedOneHasNoPlaceButItsOwn() throws IOException {
    write(SamplePlans.planned());

    assertThat(lines("facilities.csv"))
        .containsExactly(
            "id,x,y,load,capacity,placement,customers,cost,mean_distance,longest_distance,nearest_customer,nearest_distance,capacity_value,"
                + "open,candidate,optional,fixed_cost,handling_cost,min_load,cost_outbound,cost_inbound,cost_fixed,cost_handling",
            "new,0,0,4,5,free,2,157.5,12.5,20,a,10,0,true,yard,true,100,0,2,45,12.5,100,0",
            "kept,11,0,4,9,fixed,1,58,4,4,c,4,0,true,,false,0,2,0,8,42,0,8",
            "old,-9,9,0,9,fixed,0,0,,,a,26,0,false,,true,900,0,0,0,0,0,0",
            "spare,,,0,5,free,0,0,,,,,0,false,,true,100,0,0,0,0,0,0");
    assertThat(lines("shipments.csv")).endsWith("new,a,3,10,15", "new,b,1,20,30", "kept,c,4,4,8");
  }

  @Test
  void suppliersFlowsHaveAFileUntilAPlanWithoutAnyReplacesIt() throws IOException {
    write(SamplePlans.planned());
    assertThat(lines("supplier_flows.csv"))
        .containsExactly(
            "supplier,facility,amount,distance,cost",
            "mill,new,3,6,4.5",
            SamplePlans.MARKUP + ",new,1,8,8",
            "mill,kept,3,16,12",
            SamplePlans.MARKUP + ",kept,1,30,30");

    write(SamplePlans.plane());
    assertThat(folder.resolve("supplier_flows.csv")).doesNotExist();
  }

  @Test
  void aSuppliersNameStaysTextInASpreadsheet() {
    PlanFigures plan = SamplePlans.inMiles();
    StringWriter out = new StringWriter();

    ResultWriter.of(plan.problem(), plan.result()).writeSupplierFlowsCsv(out);

    assertThat(out.toString().lines()).hasSize(2).last().asString().startsWith("'=1+1,f1,1,310.9");
  }

  @Test
  void theMapHasSuppliersCandidatesAndClosedSitesInMiles() throws IOException {
    write(SamplePlans.inMiles());
    JsonNode map = JsonMapper.shared().readTree(folder.resolve("plan.geojson"));
    List<JsonNode> features =
        map.get("features").valueStream().map(one -> one.get("properties")).toList();

    assertThat(map.get("unit").asString()).isEqualTo("mi");
    assertThat(features.stream().map(one -> one.get("kind").asString()))
        .containsExactly(
            "shipment",
            "supplier_flow",
            "customer",
            "candidate",
            "candidate",
            "supplier",
            "supplier",
            "facility",
            "facility");
    assertThat(features.get(0).get("distance").asDouble()).isCloseTo(3 * DEGREE_MI, within(1e-9));
    assertThat(features.get(0).get("cost").asDouble()).isCloseTo(6 * DEGREE_MI, within(1e-9));
    assertThat(features.get(1).get("supplier").asString()).isEqualTo(SamplePlans.FORMULA);
    assertThat(features.get(3).get("facility").asString()).isEqualTo("f1");
    assertThat(features.get(4).get("facility").isNull()).isTrue();
    assertThat(features.get(5).get("amount").asDouble()).isZero();
    assertThat(features.get(7).get("cost").asDouble()).isCloseTo(10.5 * DEGREE_MI, within(1e-9));
    assertThat(features.get(8).get("open").asBoolean()).isFalse();
    assertThat(map.at("/features/8/geometry/coordinates")).hasToString("[31,1]");
    assertThat(lines("facilities.csv").get(0))
        .contains("nearest_town_km")
        .endsWith("nearest_town_mi");
    assertThat(lines("result.json")).contains("  \"unit\": \"mi\",");
  }

  private void write(PlanFigures plan) {
    ResultWriter.of(plan.problem(), plan.result()).writeFolder(folder);
  }

  private List<String> lines(String file) throws IOException {
    return Files.readAllLines(folder.resolve(file));
  }
}
