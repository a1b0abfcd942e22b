package org.weberbound.internal.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;
import static org.weberbound.internal.input.Reading.TWO_FACILITIES;
import static org.weberbound.internal.input.Reading.file;
import static org.weberbound.internal.input.Reading.lines;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.weberbound.Customer;
import org.weberbound.Distance;
import org.weberbound.Facility;
import org.weberbound.InputFile;
import org.weberbound.InvalidInputException;
import org.weberbound.Location;
import org.weberbound.Problem;
import org.weberbound.ProblemFile;
import org.weberbound.ProblemReader;
import org.weberbound.ReadOptions;
import org.weberbound.internal.wording.Phrase;
import org.weberbound.internal.wording.ReadingOption;

/** What a program learns from reading, and the words in which it is told. */
class ProblemReaderTest {
  private final ProblemReader reader = ProblemReader.of(TWO_FACILITIES);

  @Test
  void tellsWhatWasAssumedWithoutFoldersOrOptions() {
    List<String> heard = new ArrayList<>();
    ProblemFile read =
        reader
            .withWarnings(heard::add)
            .read(
                file(
                    "/home/ann/shops.csv",
                    "Shops\nid,Store name,Town,lat,lon\n7,Mill,Porto,41,8\n8,,Faro,0,0"));
    assertThat(read.columns())
        .containsExactly(entry("lat", "lat"), entry("lon", "lon"), entry("id", "id"));
    assertThat(read.hasDefaultDemand()).isTrue();
    assertThat(read.customerName(0)).contains("Mill");
    assertThat(read.customerName(1)).isEmpty();
    assertThat(read.customerCity(1)).contains("Faro");
    assertThat(read.warnings())
        .isEqualTo(heard)
        .singleElement()
        .asString()
        .contains("ReadOptions.withSkipBadRows(true)");
    assertThat(read.assumptions())
        .hasSize(read.notes().size() + 1)
        .allMatch(line -> line.startsWith("shops.csv: ") && !line.contains("ReadOptions"))
        .anyMatch(line -> line.contains("demand = 1 each"));
  }

  @Test
  void offersAKeyAsTheIdAndShowsItAsTheName() {
    InputFile stores = lines("storenum,STRCITY,ZIPCODE,x,y/17,Porto,4000,1,2/23,Faro,8000,3,4");
    ProblemFile read = reader.read(stores);
    assertThat(read.problem().customers()).extracting(Customer::id).containsExactly("c1", "c2");
    assertThat(read.notes())
        .anyMatch(note -> note.contains("ReadOptions.withIdColumn(\"storenum\")"));
    assertThat(read.customerName(1)).contains("storenum 23");
    assertThat(read.customerCity(1)).contains("Faro");
    assertThat(
            ProblemReader.of(TWO_FACILITIES.withIdColumn("storenum"))
                .read(stores)
                .problem()
                .customers())
        .extracting(Customer::id)
        .containsExactly("17", "23");
  }

  @Test
  void aRefusalNamesTheMethodToCall() {
    assertThatThrownBy(() -> reader.read(lines("x,y,rating/1,2,3")))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll(
            "ReadOptions.withDemandColumn(NAME)", "ReadOptions.withDemandColumn(\"none\")");
  }

  @Test
  void everyOptionThatMessagesNameIsAMethodAndAFlag() {
    List<String> methods =
        Arrays.stream(ReadOptions.class.getMethods())
            .map(method -> "ReadOptions." + method.getName())
            .toList();
    for (ReadingOption option : ReadingOption.values()) {
      assertThat(methods).contains(option.toString());
      assertThat(Phrase.forCommandLine("give " + option.naming("Net (t)", "b") + " now"))
          .matches("give --[a-z-]+ \"Net \\(t\\),b\" now");
    }
  }

  /** Stored batches hold this text, and would be solved again if it changed. */
  @Test
  void theFingerprintOfTheFirstReleasesOptionsStays() {
    ReadOptions options =
        TWO_FACILITIES
            .withCapacity(9)
            .withMissingCost(1)
            .withDistance(Distance.MANHATTAN)
            .withDemandColumn("d")
            .withIdColumn("i")
            .withLatLonColumns("n", " e")
            .withSheet("s")
            .withEncoding(StandardCharsets.UTF_8)
            .withDecimalMark(',')
            .withSumRows(true)
            .withSumRows(false)
            .withSkipBadRows(false)
            .asFallback();
    assertThat(options.fingerprint())
        .isEqualTo(
            "{capacity=9.0, decimalMark=,, demandColumn=d, distance=manhattan, encoding=UTF-8,"
                + " facilityCount=2, fallback=true, idColumn=i, latLonColumns=n, e, missingCost=1.0, sheet=s}");
  }

  @Test
  void readsFacilitiesOnTheirOwn() {
    Problem problem = reader.read(lines("x,y/1,2")).problem();
    assertThat(reader.readFacilities(lines("id,x,y/Quay,3,4"), problem))
        .containsExactly(Facility.of("Quay", Facility.UNLIMITED).fixedAt(new Location(3, 4)));
  }
}
