package org.weberbound.internal.input.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** What a column can be for, and the names that suggest it, in groups from the surest down. */
public enum ColumnRole {
  LATITUDE("lat latitude latitud latitudine breitengrad", "breite"),
  LONGITUDE("lon long lng longitude longitud longitudine langengrad laengengrad", "lange laenge"),
  X("x xcoord xcoordinate easting"),
  Y("y ycoord ycoordinate northing"),
  DEMAND(
      "demand demands demande demanda bedarf nachfrage",
      "weight weights volume pop population quantity qty menge gewicht einwohner poids peso"),
  /** May be the demand, but only where no other column holds amounts. */
  AMOUNT(
      "cnt count amount units orders sales pallets parcels packages deliveries shipments load"
          + " tons tonnes tonnage kg lbs revenue turnover umsatz anzahl paletten cases cartons"
          + " passengers residents inhabitants households traffic vol wt w"),
  /** Holds numbers that are not amounts. */
  CODE(
      "id fid objectid no nr code index unnamed rank zip zipcode postcode postal plz fips geoid"
          + " phone year date elevation altitude z"),
  ID(
      "id",
      "name nom nombre nome",
      "customer client kunde store shop facility warehouse depot plant site label code iata",
      "city town place location stadt ort ville ciudad"),
  /** Ends the name of a column of keys, as in "order no". */
  KEY("id no nr nbr num number nummer code key"),
  NAME(
      "name nom nombre nome naam customername storename sitename kundenname",
      "customer client kunde store shop site company account airport label"),
  CITY("city town municipality stadt ort ville ciudad cidade citta plaats"),
  CAPACITY("capacity capacities cap kapazitat kapazitaet capacite capacidad", "supply throughput"),
  /** Holds numbers that sort rows into groups, but only where this is the whole name. */
  CATEGORY("month day week quarter st state county region zone district"),
  PLACE(
      "geometry geom wkt shape point geopoint coordinates coords location geolocation position gps latlon latlng latlong lonlat lnglat koordinaten"),
  ADDRESS("address street zip zipcode postcode postal plz adresse anschrift"),
  FACILITY_SHEET(
      "facility facilities warehouse warehouses depot depots plant plants site sites center centers centre centres dc dcs hub hubs origin lager standorte"),
  /** In a sheet's title, marks the facilities that stand already. */
  EXISTING("existing fixed current today bestand"),
  CANDIDATE("candidate candidates kandidat kandidaten candidat candidats candidato candidatos"),
  SUPPLIER(
      "supplier suppliers vendor vendors lieferant lieferanten fournisseur fournisseurs proveedor proveedores",
      "source sources port ports factory factories inbound"),
  RADIUS("radius rayon"),
  FACILITY(
      "facility facilities warehouse warehouses depot depots plant plants",
      "from origin site sites"),
  CUSTOMER("customer customers client clients store stores", "to destination"),
  COST("cost costs kosten", "rate rates price prices tariff tariffs");

  private static final int NO_MATCH = Integer.MAX_VALUE;

  @SuppressWarnings("ImmutableEnumChecker") // Only the constructor changes it.
  private final Map<String, Integer> groupOfName = new HashMap<>();

  ColumnRole(String... groups) {
    for (int group = 0; group < groups.length; group++) {
      for (String name : groups[group].split(" ", -1)) {
        groupOfName.put(name, group);
      }
    }
  }

  public boolean isNumeric() {
    return this != ID && this != FACILITY && this != CUSTOMER;
  }

  public boolean hasWord(String word) {
    return groupOfName.containsKey(word);
  }

  public boolean matches(Heading heading) {
    return rank(heading) != NO_MATCH;
  }

  /** Returns whether the heading is one of the names itself, not a phrase that holds one. */
  public boolean isNamedBy(Heading heading) {
    return groupOfName.containsKey(heading.bare());
  }

  /** Returns whether the heading is or holds one of the surest names. */
  public boolean isSurest(Heading heading) {
    return rank(heading) <= 1;
  }

  /** Returns the positions of the headings that suggest this role most surely. */
  List<Integer> bestOf(List<Heading> headings) {
    int best = headings.stream().mapToInt(this::rank).min().orElse(NO_MATCH);
    return IntStream.range(0, headings.size())
        .filter(column -> best != NO_MATCH && rank(headings.get(column)) == best)
        .boxed()
        .toList();
  }

  /** Within a group, a whole name comes before a phrase that holds it, such as "annual demand". */
  private int rank(Heading heading) {
    if (this == CAPACITY && heading.words().contains("value")) {
      return NO_MATCH; // Results list the value of one more unit of capacity.
    }
    Integer whole = groupOfName.get(heading.bare());
    int rank = whole == null ? NO_MATCH : 2 * whole;
    for (String word : heading.words()) {
      Integer group = groupOfName.get(word);
      if (group != null) {
        rank = Math.min(rank, 2 * group + 1);
      }
    }
    return rank;
  }
}
