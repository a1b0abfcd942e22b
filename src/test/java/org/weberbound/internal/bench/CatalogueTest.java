package org.weberbound.internal.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.weberbound.testing.Requirements;

class CatalogueTest {
  @Test
  void findsEveryInstanceOfEveryTierOfTheReferences() throws IOException {
    Path references = Requirements.shared("references.csv");
    Catalogue catalogue = Catalogue.read(references);
    List<String[]> rows =
        Files.readAllLines(references).stream().skip(1).map(line -> line.split(",", -1)).toList();
    for (String tier : rows.stream().map(row -> row[1]).distinct().toList()) {
      assertThat(catalogue.select(List.of(Requirements.shared("instances")), List.of(tier)))
          .extracting(Catalogue.Entry::name)
          .containsExactlyInAnyOrderElementsOf(
              rows.stream().filter(row -> row[1].equals(tier)).map(row -> row[0]).toList());
    }
  }
}
