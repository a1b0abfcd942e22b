package org.weberbound.internal.input.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.weberbound.Distance;
import org.weberbound.Problem;
import org.weberbound.internal.input.source.Source;
import org.weberbound.internal.input.table.Row;
import org.weberbound.internal.input.table.Table;
import org.weberbound.internal.input.table.TableCell;
import org.weberbound.internal.input.text.Text;
import org.weberbound.internal.wording.ReadingOption;

/** Reads the nodes of a TSPLIB or CVRPLIB file, or node lines pasted from one, as a table. */
public final class Tsplib {
  private static final Pattern BLANKS = Pattern.compile("\\h+");
  private static final Pattern KEYWORD = Pattern.compile("([A-Za-z][A-Za-z_]*+)\\h*+(:?)\\h*+(.*)");
  private static final Pattern PLAIN_NUMBER =
      Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?");
  private static final String NODES = "NODE_COORD_SECTION";
  private static final String DISPLAY = "DISPLAY_DATA_SECTION";
  private static final String DEMANDS = "DEMAND_SECTION";
  private static final int MAX_FIELDS = 5;
  private static final int MAX_KEYWORDS = 1000;

  private final Source source;
  private final Map<String, String> keywords = new HashMap<>();
  private final Map<String, Map<String, Row>> sections = new HashMap<>();

  /** Lines before any keyword are taken for nodes, which is what pasted ones are. */
  private String section = NODES;

  private Tsplib(Source source) {
    this.source = source;
  }

  public static Tsplib read(Text text, Source source) {
    Tsplib file = new Tsplib(source);
    Iterator<String> lines = text.reader().lines().iterator();
    for (int number = 1; lines.hasNext(); number++) {
      file.readLine(number, TableCell.of(lines.next()).text());
    }
    return file;
  }

  /** Returns the distance that the file asks for, where it is not the usual one. */
  public Optional<Distance> distance() {
    return weightType().equals("MAN_2D") ? Optional.of(Distance.MANHATTAN) : Optional.empty();
  }

  public Table table() {
    Map<String, Row> nodes = nodes();
    Map<String, Row> demands = section(DEMANDS);
    checkWeightType();
    checkCounts(nodes, demands);
    List<String> names = new ArrayList<>(List.of("id"));
    names.addAll(weightType().startsWith("GEO") ? List.of("lat", "lon") : List.of("x", "y"));
    if (!demands.isEmpty()) {
      names.add("demand");
    }
    List<Row> rows =
        new ArrayList<>(List.of(new Row(0, names.stream().map(TableCell::of).toList())));
    nodes.forEach((id, node) -> rows.add(tableRow(node, demands.get(id))));
    if (keywords.containsKey("CAPACITY")) {
      source.note(
          "CAPACITY is a vehicle's and is not used",
          ReadingOption.CAPACITY + " sets that of the facilities");
    }
    return Table.of(source, Table.RowKind.LINE, rows);
  }

  private void readLine(int number, String line) {
    Matcher keyword = KEYWORD.matcher(line);
    if (keyword.matches() && isKeywordLine(keyword)) {
      section = keyword.group(1).toUpperCase(Locale.ROOT);
      keywords.put(section, keyword.group(3));
      source.checkLimit("keywords", keywords.size(), MAX_KEYWORDS);
    } else if (!line.isEmpty() && List.of(NODES, DISPLAY, DEMANDS).contains(section)) {
      readEntry(
          new Row(
              number, Arrays.stream(BLANKS.split(line, MAX_FIELDS)).map(TableCell::of).toList()));
    } else if (!line.isEmpty()
        && !section.endsWith("_SECTION")
        && Character.isDigit(line.charAt(0))) {
      throw source.error(
          "line " + number + ": these numbers are in no section; is " + NODES + " missing?");
    }
  }

  private boolean isKeywordLine(Matcher keyword) {
    boolean amongData = section.endsWith("_SECTION") && sections.containsKey(section);
    return !amongData || !keyword.group(2).isEmpty() || keyword.group(3).isEmpty();
  }

  private void readEntry(Row row) {
    boolean demand = section.equals(DEMANDS);
    String place = "line " + row.number() + ": ";
    checkWeightType();
    if (row.cells().size() != (demand ? 2 : 3)) {
      throw source.error(
          place + "expected a node's number and its " + (demand ? "demand" : "two coordinates"));
    }
    Optional<TableCell> wrong =
        row.cells().stream().filter(cell -> !isPlainNumber(cell)).findFirst();
    if (wrong.isPresent()) {
      throw source.error(place + Source.quote(wrong.get().text()) + " is not a number");
    }
    if (demand && row.cell(1).text().startsWith("-")) {
      throw source.error(place + "the demand must not be negative");
    }
    Map<String, Row> entries = sections.computeIfAbsent(section, name -> new LinkedHashMap<>());
    Row earlier = entries.put(row.cell(0).text(), row);
    if (earlier != null) {
      throw source.error(
          place + "node " + row.cell(0).text() + " repeats line " + earlier.number());
    }
    source.checkLimit("customers", entries.size(), Problem.MAX_CUSTOMERS);
  }

  private Map<String, Row> nodes() {
    if (!section(NODES).isEmpty()) {
      return section(NODES);
    }
    if (section(DISPLAY).isEmpty()) {
      throw source.error("has no nodes in a " + NODES + "; a matrix of distances gives no places");
    }
    source.note("took the places from " + DISPLAY + "; the file's own distances are not used");
    return section(DISPLAY);
  }

  private void checkWeightType() {
    String type = weightType();
    if (type.endsWith("3D")) {
      throw source.error(
          "EDGE_WEIGHT_TYPE " + type + " has three dimensions; only two are supported");
    }
    boolean known =
        Set.of("", "EUC_2D", "CEIL_2D", "ATT", "MAN_2D", "GEO", "GEOM", "EXPLICIT").contains(type);
    if (!known && source.options().distance().isEmpty()) {
      throw source.error(
          "EDGE_WEIGHT_TYPE "
              + Source.quote(type)
              + " is not supported; choose with "
              + ReadingOption.DISTANCE);
    }
  }

  private void checkCounts(Map<String, Row> nodes, Map<String, Row> demands) {
    String stated = keywords.get("DIMENSION");
    if (stated != null && !stated.equals(Integer.toString(nodes.size()))) {
      throw source.error(
          "DIMENSION is "
              + Source.quote(stated)
              + ", but the file lists "
              + Source.count(nodes.size(), "node"));
    }
    if (keywords.containsKey(DEMANDS)
        || keywords.getOrDefault("TYPE", "").equalsIgnoreCase("CVRP")) {
      requireAll(nodes, demands, "has no line in " + DEMANDS);
      requireAll(demands, nodes, "has no coordinates");
    }
  }

  private void requireAll(Map<String, Row> these, Map<String, Row> among, String complaint) {
    these.forEach(
        (id, row) -> {
          if (!among.containsKey(id)) {
            throw source.error("line " + row.number() + ": node " + id + " " + complaint);
          }
        });
  }

  private Row tableRow(Row node, @Nullable Row demand) {
    List<TableCell> cells =
        new ArrayList<>(List.of(node.cell(0), coordinate(node.cell(1)), coordinate(node.cell(2))));
    if (demand != null) {
      cells.add(TableCell.number(demand.cell(1).text()));
    }
    return new Row(node.number(), cells);
  }

  /** GEO writes 38.24 for 38 degrees and 24 minutes. */
  private TableCell coordinate(TableCell written) {
    if (!weightType().equals("GEO")) {
      return TableCell.number(written.text());
    }
    double value = Double.parseDouble(written.text());
    double degrees = (double) (long) value;
    return TableCell.number(Double.toString(degrees + (value - degrees) * 100 / 60));
  }

  private Map<String, Row> section(String name) {
    return sections.getOrDefault(name, Map.of());
  }

  private String weightType() {
    return keywords.getOrDefault("EDGE_WEIGHT_TYPE", "").toUpperCase(Locale.ROOT);
  }

  private static boolean isPlainNumber(TableCell cell) {
    return PLAIN_NUMBER.matcher(cell.text()).matches();
  }
}
