package org.weberbound.internal.verify;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.weberbound.CandidateSite;
import org.weberbound.Customer;
import org.weberbound.CustomerTerms;
import org.weberbound.Distance;
import org.weberbound.DistanceUnit;
import org.weberbound.Facility;
import org.weberbound.InboundSupplier;
import org.weberbound.Location;
import org.weberbound.Problem;
import org.weberbound.ServiceLevel;

/** A field that the fingerprint missed would let a proof of one problem pass for another. */
class FingerprintTest {
  private static final Location PLACE = new Location(3, 4);
  private static final Facility TIED = Facility.of("f", 9).within(2, PLACE);
  private static final Facility OTHER = Facility.of("g", 9);
  private static final Customer CUSTOMER = new Customer("c", new Location(1, 2), 5);

  /** No proof depends on these. */
  private static final Set<String> NAMES =
      Set.of(
          "Problem.name", "Facility.id", "Customer.id", "CandidateSite.id", "InboundSupplier.id");

  /** For every other field, a problem that differs from the plain one in that field. */
  private static final Map<String, Problem.Builder> CHANGES =
      Map.ofEntries(
          Map.entry("Problem.geographic", Problem.onGlobe().facility(TIED).customer(CUSTOMER)),
          Map.entry("Problem.distance", plain().distance(Distance.MANHATTAN)),
          Map.entry("Problem.facilities", plain().facility(Facility.of("g", 0))),
          Map.entry("Problem.customers", plain().customer("d", PLACE, 0)),
          Map.entry("Problem.costs", plain().costs(new double[][] {{2}})),
          Map.entry("Distance.kind", plain().distance(Distance.SQUARED)),
          Map.entry("Distance.power", plain().distance(Distance.lp(4))),
          Map.entry("Facility.capacity", with(Facility.of("f", 8).within(2, PLACE), CUSTOMER)),
          Map.entry("Facility.anchor", with(TIED.within(2, new Location(4, 3)), CUSTOMER)),
          Map.entry("Facility.radius", with(TIED.within(1, PLACE), CUSTOMER)),
          Map.entry("Customer.location", with(TIED, new Customer("c", PLACE, 5))),
          Map.entry("Customer.demand", with(TIED, new Customer("c", CUSTOMER.location(), 6))),
          Map.entry("Location.x", with(TIED, new Customer("c", new Location(0, 2), 5))),
          Map.entry("Location.y", with(TIED, new Customer("c", new Location(1, 0), 5))));

  private static final InboundSupplier PORT = InboundSupplier.of("s", PLACE);

  /** The same for the planner's model. Each differs from all the others too. */
  private static final Map<String, Problem.Builder> RULES =
      Map.ofEntries(
          Map.entry("Problem.rate", planned().rate(2)),
          Map.entry("Problem.circuity", planned().circuity(2)),
          Map.entry("Problem.unit", planned().unit(DistanceUnit.MI)),
          Map.entry("Problem.maxDistance", planned().maxDistance(2)),
          Map.entry("Problem.singleSource", planned().singleSource(true)),
          Map.entry("Problem.minOpen", planned().minOpen(1)),
          Map.entry("Problem.maxOpen", planned().maxOpen(1)),
          Map.entry("Problem.customerTerms", withTerms(CustomerTerms.defaults())),
          Map.entry("CustomerTerms.rate", withTerms(CustomerTerms.defaults().withRate(2))),
          Map.entry(
              "CustomerTerms.maxDistance", withTerms(CustomerTerms.defaults().withMaxDistance(2))),
          Map.entry("Facility.operation", planned().facility(OTHER)),
          Map.entry("Operation.optional", planned().facility(OTHER.withOptional(true))),
          Map.entry("Operation.fixedCost", planned().facility(OTHER.withFixedCost(1))),
          Map.entry("Operation.handlingCost", planned().facility(OTHER.withHandlingCost(1))),
          Map.entry("Operation.minLoad", planned().facility(OTHER.withMinLoad(1))),
          Map.entry("Problem.serviceLevels", planned().serviceLevel(ServiceLevel.of(1, 2))),
          Map.entry("ServiceLevel.share", planned().serviceLevel(ServiceLevel.of(0.5, 2))),
          Map.entry("ServiceLevel.distance", planned().serviceLevel(ServiceLevel.of(1, 3))),
          Map.entry("Problem.candidatesAtCustomers", planned().candidatesAtCustomers(true)),
          Map.entry("Problem.candidates", planned().candidate(CandidateSite.of("k", PLACE))),
          Map.entry(
              "CandidateSite.location",
              planned().candidate(CandidateSite.of("k", new Location(0, 0)))),
          Map.entry("Problem.suppliers", planned().supplier(PORT)),
          Map.entry(
              "InboundSupplier.location",
              planned().supplier(InboundSupplier.of("s", new Location(0, 0)))),
          Map.entry("InboundSupplier.rate", planned().supplier(PORT.withRate(2))),
          Map.entry("InboundSupplier.share", planned().supplier(PORT.withShare(1))));

  /** Is not basic, so that a change must show in its own bytes. */
  private static Problem.Builder planned() {
    return Problem.onGlobe().facility(TIED.withFixedCost(7)).customer(CUSTOMER);
  }

  private static Problem.Builder withTerms(CustomerTerms terms) {
    return planned().customer(new Customer("d", PLACE, 1), terms);
  }

  private static Problem.Builder with(Facility facility, Customer customer) {
    return Problem.inPlane().distance(Distance.lp(3)).facility(facility).customer(customer);
  }

  private static Problem.Builder plain() {
    return with(TIED, CUSTOMER);
  }

  @Test
  void everyFieldThatAProblemReachesIsANameOrChangesTheFingerprint() {
    Set<String> fields = new TreeSet<>();
    addFields(Problem.class, fields);
    fields.removeAll(NAMES);
    fields.removeAll(RULES.keySet());

    assertThat(CHANGES.keySet()).containsExactlyInAnyOrderElementsOf(fields);
    CHANGES.forEach(
        (field, changed) ->
            assertThat(Fingerprint.of(changed.build()))
                .as(field)
                .isNotEqualTo(Fingerprint.of(plain().build())));
  }

  @Test
  void everyRuleOfThePlannersModelChangesIt() {
    Map<String, String> seen = new HashMap<>(Map.of(hex(planned()), "no change"));

    RULES.forEach((field, changed) -> assertThat(seen.put(hex(changed), field)).as(field).isNull());
  }

  private static String hex(Problem.Builder problem) {
    return HexFormat.of().formatHex(Fingerprint.of(problem.build()));
  }

  @Test
  void namesPlayNoPart() {
    Problem renamed =
        with(Facility.of("g", 9).within(2, PLACE), new Customer("d", CUSTOMER.location(), 5))
            .name("other")
            .build();

    assertThat(Fingerprint.of(renamed)).isEqualTo(Fingerprint.of(plain().build()));
  }

  private static void addFields(Type type, Set<String> fields) {
    if (type instanceof ParameterizedType generic) {
      Arrays.stream(generic.getActualTypeArguments()).forEach(part -> addFields(part, fields));
    } else if (type instanceof Class<?> array && array.isArray()) {
      addFields(array.getComponentType(), fields);
    } else if (type instanceof Class<?> ours
        && ours.getName().startsWith("org.weberbound.")
        && !ours.isEnum()) {
      for (Field field : ours.getDeclaredFields()) {
        if (!Modifier.isStatic(field.getModifiers())
            && fields.add(ours.getSimpleName() + "." + field.getName())) {
          addFields(field.getGenericType(), fields);
        }
      }
    }
  }
}
