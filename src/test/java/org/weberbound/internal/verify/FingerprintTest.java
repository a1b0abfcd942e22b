package org.weberbound.internal.verify;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.weberbound.Customer;
import org.weberbound.Distance;
import org.weberbound.Facility;
import org.weberbound.Location;
import org.weberbound.Problem;

/** A field that the fingerprint missed would let a proof of one problem pass for another. */
class FingerprintTest {
  private static final Location PLACE = new Location(3, 4);
  private static final Facility TIED = Facility.of("f", 9).within(2, PLACE);
  private static final Customer CUSTOMER = new Customer("c", new Location(1, 2), 5);

  /** No proof depends on these. */
  private static final Set<String> NAMES = Set.of("Problem.name", "Facility.id", "Customer.id");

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

    assertThat(CHANGES.keySet()).containsExactlyInAnyOrderElementsOf(fields);
    CHANGES.forEach(
        (field, changed) ->
            assertThat(Fingerprint.of(changed.build()))
                .as(field)
                .isNotEqualTo(Fingerprint.of(plain().build())));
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
