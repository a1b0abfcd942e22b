package org.weberbound.internal.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.weberbound.internal.input.Reading.file;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.weberbound.Customer;
import org.weberbound.InputFile;
import org.weberbound.Problem;
import org.weberbound.ReadOptions;
import org.weberbound.internal.input.source.FileContent;
import org.weberbound.internal.input.table.Table;
import org.weberbound.testing.Requirements;

class InputFileTest {
  private final Reading reading = new Reading();

  @Test
  void refusesAFileBeyondTheLimitByItsSize(@TempDir Path folder) throws IOException {
    Path huge = folder.resolve("huge.csv");
    try (RandomAccessFile sparse = new RandomAccessFile(huge.toFile(), "rw")) {
      sparse.setLength(FileContent.MAX_BYTES + 1L);
    }
    assertThatThrownBy(() -> InputFile.of(huge)).hasMessageContaining("the limit is 256 MiB");
    assertThatThrownBy(() -> InputFile.of(folder)).hasMessageContaining("is a folder");
    assertThatThrownBy(() -> InputFile.of(folder.resolve("no")))
        .hasMessageContaining("no such file");
  }

  @Test
  void refusesTooManyOfAnything() {
    reading
        .refusal(
            file("in.json", "{\"customers\": [" + "{},".repeat(Problem.MAX_CUSTOMERS) + "{}]}"))
        .hasMessageContaining("too many customers: the limit is 1,000,000");
    reading
        .refusal(file("in.csv", "x,y\n1,2" + ",".repeat(Table.MAX_COLUMNS + 1)))
        .hasMessageContaining("too many columns");
    InputFile table = file("depots.csv", "capacity\n" + "1\n".repeat(Problem.MAX_FACILITIES + 1));
    reading
        .refusal(file("in.csv", "x,y\n1,2"), ReadOptions.defaults().withFacilityTable(table))
        .hasMessageContaining("too many facilities");
  }

  @ParameterizedTest
  @CsvSource({
    "'', the file is empty",
    "d0cf11e0a1b11ae1, an old .xls workbook",
    "1f8b0800, gzip",
    "3c68746d6c3e, XML or HTML",
    "0102030405060708, neither a text file nor"
  })
  void saysWhatAnUnreadableFileIs(String hex, String message) {
    reading
        .refusal(InputFile.of("in.csv", HexFormat.of().parseHex(hex)))
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource({
    "2011_february_us_airport_traffic.csv, 221, 441727, true",
    "2014_us_cities.csv, 3228, 157766145, true",
    "us-cities-top-1k.csv, 1000, 131132443, true",
    "X-n101-k25.vrp, 101, 5147, false",
    "p654.tsp, 654, 654, false",
    "ulysses22.tsp, 22, 22, true"
  })
  void readsPublishedFiles(String name, int customers, double demand, boolean geographic) {
    Problem problem =
        reading.read(InputFile.of(Requirements.shared("files/" + name)), Reading.TWO_FACILITIES);
    assertThat(problem.customers()).hasSize(customers);
    assertThat(problem.customers().stream().mapToDouble(Customer::demand).sum()).isEqualTo(demand);
    assertThat(problem.isGeographic()).isEqualTo(geographic);
  }
}
