package org.weberbound.internal.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.weberbound.internal.input.Reading.TWO_FACILITIES;
import static org.weberbound.internal.input.Reading.book;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.weberbound.Customer;
import org.weberbound.Facility;
import org.weberbound.InputFile;
import org.weberbound.Location;
import org.weberbound.Problem;
import org.weberbound.ReadOptions;

class WorkbookTest {
  private static final String STORES =
      "Our stores\n\n|ID|Lat|Lon|Demand\n|7.0|47.375|8.5|1.234\n\n|8|-22.5|3|2,500.5";

  private final Reading reading = new Reading();

  @Test
  void readsStoredNumbersAndNumbersTypedAsText() {
    assertThat(reading.customers(book("Notes", "Read me", "Data", STORES)))
        .containsExactly(
            new Customer("7", Location.latLon(47.375, 8.5), 1.234),
            new Customer("8", Location.latLon(-22.5, 3), 2500.5));
    assertThat(reading.notes()).contains("sheet \"Data\": 2 customers");
  }

  @Test
  void showsNamesAndNumbersAsASpreadsheetDoes() {
    String rows =
        "id|x|y\nMill_x000D_|1|2\nA_x0009_B_x005F_x0041_|1|2\n1.1000000000000001|0.30000000000000004|2\n12345678901234567|1|2";
    List<Customer> customers = reading.customers(book("Data", rows));
    assertThat(customers)
        .extracting(Customer::id)
        .containsExactly("Mill", "A\tB_x0041_", "1.1", "12345678901234567");
    assertThat(customers.get(2).location().x()).isEqualTo(0.1 + 0.2);
  }

  @Test
  void namesTheSheetAndItsOwnRowNumber() {
    reading
        .refusal(book("Data", STORES.replace("-22.5", "120")))
        .hasMessageContaining("sheet \"Data\": row 6, column \"Lat\"");
  }

  @Test
  void takesTheSavedValueOfAFormulaAndRefusesOneWithout() {
    byte[] unsaved = Workbooks.of("Data", "x|y|demand\n1|2|=A2+B2");
    reading.refusal(InputFile.of("in.xlsx", unsaved)).hasMessageContaining("but is \"=A2+B2\"");
    byte[] saved = Workbooks.edited(unsaved, xml -> xml.replace("</f>", "</f><v>3</v>"));
    assertThat(reading.customers(InputFile.of("in.xlsx", saved)).get(0).demand()).isEqualTo(3);
  }

  @Test
  void asksWhichOfSeveralSheetsIsMeant() {
    InputFile file = book("2024", STORES, "2025", "x|y\n1|2");
    reading
        .refusal(file)
        .hasMessageContaining(
            "sheets \"2024\", \"2025\" could each hold the customers; choose with --sheet");
    assertThat(reading.read(file, TWO_FACILITIES.withSheet("2025")).customers()).hasSize(1);
    reading.refusal(file, TWO_FACILITIES.withSheet("2026")).hasMessageContaining("the sheets are");
  }

  @Test
  void oneWorkbookCanHoldAllThreeTables() {
    InputFile file =
        book("Depots", "id|x|y\nd|0|0", "Rates", "|a|b\nd|2|3", "Sheet3", "id|x|y\na|1|1\nb|2|2");
    Problem problem =
        reading.read(file, ReadOptions.defaults().withFacilityTable(file).withCostTable(file));
    assertThat(problem.facilities()).extracting(Facility::id).containsExactly("d");
    assertThat(problem.unitCost(0, 1)).isEqualTo(3);
  }

  @Test
  void refusesAWorkbookThatUnpacksToTooMuch() {
    byte[] padded =
        Workbooks.edited(
            Workbooks.of("Data", STORES),
            xml -> xml.replace("<sheetData>", "<sheetData>" + " ".repeat(20 << 20)));
    reading.refusal(InputFile.of("in.xlsx", padded)).hasMessageContaining("unpacks to too much");
    understateSizes(padded);
    reading.refusal(InputFile.of("in.xlsx", padded)).hasMessageContaining("damaged");
  }

  @Test
  void refusesDamage() {
    byte[] whole = Workbooks.of("Data", STORES);
    reading
        .refusal(InputFile.of("in.xlsx", Arrays.copyOf(whole, whole.length / 2)))
        .hasMessageContaining("cut short");
    byte[] farCell = Workbooks.edited(whole, xml -> xml.replace("r=\"E4\"", "r=\"ZZZZZZ4\""));
    reading.refusal(InputFile.of("in.xlsx", farCell)).hasMessageContaining("damaged");
  }

  /** Clears the upper half of each unpacked size in the zip's central directory. */
  private static void understateSizes(byte[] zip) {
    ByteBuffer bytes = ByteBuffer.wrap(zip);
    for (int at = 0; at + 28 <= zip.length; at++) {
      if (bytes.getInt(at) == 0x504b0102) {
        bytes.putShort(at + 26, (short) 0);
      }
    }
  }
}
